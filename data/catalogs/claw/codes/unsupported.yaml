formatVersion: 1
codes:
  - code: unsupported_command
    summary: This slash command is listed, but not implemented in this build.
    causes:
      - The command is a placeholder for a planned feature.
    exitCodes: [1, 2]
    verdict: stop
    why: No argument makes it work.
    steps:
      - text: See what this build does have.
        command: claw --help
    example: |-
      {"action":"abort","error":"/vim is not yet implemented in this build","error_kind":"unsupported_command","exit_code":1,"hint":null,"kind":"unsupported_command","message":"/vim is not yet implemented in this build","status":"error","type":"error"}
    messages:
      - /{command} is not yet implemented in this build
    keywords: [not yet implemented]
    versions: [rust-v1, rust-head]
    topic: not-supported
    related: [unsupported_resumed_command]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unsupported_acp_invocation
    summary: "`claw acp` takes no argument but `serve`."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Run it bare.
        command: claw acp
    messages:
      - "unsupported_acp_invocation: unsupported ACP invocation. Use `claw acp` or `claw acp serve`."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unsupported_resumed_command
    summary: That slash command needs the interactive prompt, not `--resume`.
    brief: true
    exitCodes: [2, 0]
    verdict: fix-first
    steps:
      - text: Start the prompt, and type it there.
        command: claw
    messages:
      - "unsupported resumed command: {command}"
      - /session {action} requires an interactive REPL
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: removed_subcommand
    summary: Claw no longer has `login` or `logout`, and reads credentials from the environment.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Export `ANTHROPIC_API_KEY`, then check it.
        command: claw doctor
    messages:
      - "`claw {command}` has been removed."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
