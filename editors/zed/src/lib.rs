use zed_extension_api::{self as zed, settings::LspSettings, LanguageServerId, Result, Worktree};

const NOT_FOUND: &str = "`nectar` is not on PATH. Install the Nectar toolchain, \
    or set `lsp.nectar.binary.path` in Zed's settings.";

struct Nectar;

impl zed::Extension for Nectar {
    fn new() -> Self {
        Self
    }

    fn language_server_command(
        &mut self,
        server: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<zed::Command> {
        let (path, arguments) = LspSettings::for_worktree(server.as_ref(), worktree)?
            .binary
            .map(|binary| (binary.path, binary.arguments))
            .unwrap_or_default();
        Ok(zed::Command {
            command: path.or_else(|| worktree.which("nectar")).ok_or(NOT_FOUND)?,
            args: arguments.unwrap_or_else(|| vec!["lsp".into()]),
            // The command is a Node script, so it needs the shell's PATH.
            env: worktree.shell_env(),
        })
    }
}

zed::register_extension!(Nectar);
