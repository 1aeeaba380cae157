return require("nectar.server").config()
