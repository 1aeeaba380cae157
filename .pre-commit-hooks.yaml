- id: nectar-lint
  name: nectar lint --fix
  description: Apply the safe lint fixes to Nectar files, and report what remains.
  entry: nectar lint --fix --force-exclude
  language: node
  files: \.nectar$
  require_serial: true

- id: nectar-fmt
  name: nectar fmt
  description: Format Nectar files.
  entry: nectar fmt --force-exclude
  language: node
  files: \.nectar$
  require_serial: true
