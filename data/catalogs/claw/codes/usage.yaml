formatVersion: 1
codes:
  - code: parse
    summary: The Python harness rejected its command line.
    causes:
      - The subcommand is mistyped; the message lists the valid ones.
      - A required argument is missing, or a number is not a number.
    exitCodes: [1]
    otherExitCodes:
      - exit: 2
        when: in text mode
    verdict: fix-first
    why: The same arguments are rejected each time.
    steps:
      - text: Check the subcommands and their arguments.
        command: python3 -m src.main --help
    example: |-
      {"timestamp": "2026-04-22T11:40:00Z", "command": "load-session", "exit_code": 1, "output_format": "json", "schema_version": "1.0", "error": {"kind": "parse", "message": "the following arguments are required: session_id", "retryable": false}}
    commonMessages:
      - "argument command: invalid choice: '{value}' (choose from {choices})"
      - "the following arguments are required: {names}"
      - "unrecognized arguments: {args}"
      - "argument {flag}: invalid int value: '{value}'"
    keywords: [argparse, invalid choice, bad flag]
    versions: [spec, python]
    discrepancy: The specification shows it in the flat envelope. Only the Python harness prints it, nested; the Rust binary says `cli_parse`.
    topic: invalid-input
    related: [cli_parse]
    sources:
      - title: src/main.py
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/src/main.py

  - code: command_not_found
    summary: Claw has no command of that name.
    causes:
      - The subcommand is mistyped.
      - A one-word prompt was taken for a subcommand.
    exitCodes: [1]
    verdict: fix-first
    why: The name is rejected before anything runs.
    steps:
      - text: List the subcommands.
        command: claw --help
      - text: If it was a prompt, say so.
        command: claw prompt <text>
      - text: With the Python harness, list its commands.
        command: python3 -m src.main commands
    example: |-
      {"action":"abort","error":"command_not_found: unknown subcommand: deployy.","error_kind":"command_not_found","exit_code":1,"hint":null,"kind":"command_not_found","message":"command_not_found: unknown subcommand: deployy.","status":"error","type":"error"}
    messages:
      - "command_not_found: unknown subcommand: {name}."
      - "Unknown mirrored command: {name}"
    commonMessages:
      - "unknown subcommand: {name}"
      - "Unknown command: {name}"
      - "Command not found: {name}"
    keywords: [unknown subcommand]
    versions: [python, rust-head]
    topic: unknown-command
    related: [cli_parse]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: tool_not_found
    summary: The Python harness has no tool of that name.
    causes:
      - The name is mistyped.
    exitCodes: [1]
    verdict: fix-first
    why: The name is looked up in a fixed list.
    steps:
      - text: List the tools.
        command: python3 -m src.main tools
    example: |-
      {"timestamp": "2026-04-22T11:40:00Z", "command": "exec-tool", "exit_code": 1, "output_format": "json", "schema_version": "1.0", "error": {"kind": "tool_not_found", "message": "Unknown mirrored tool: Grepp", "retryable": false}}
    messages:
      - "Unknown mirrored tool: {name}"
    commonMessages:
      - "Unknown tool: {name}"
      - "Tool not found: {name}"
    keywords: [unknown tool]
    versions: [python]
    related: [command_not_found]
    sources:
      - title: src/main.py
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/src/main.py

  - code: cli_parse
    summary: The Rust binary does not accept one of the arguments.
    causes:
      - "`--json` was used in place of `--output-format json`."
      - A flag is misspelled, or belongs to another subcommand.
    exitCodes: [1, 2]
    verdict: fix-first
    why: The same arguments are rejected each time.
    steps:
      - text: Check the flags.
        command: claw --help
    example: |-
      {"action":"abort","error":"unrecognized argument `--json` for subcommand `doctor`","error_kind":"cli_parse","exit_code":1,"hint":null,"kind":"cli_parse","message":"unrecognized argument `--json` for subcommand `doctor`","status":"error","type":"error"}
    messages:
      - unrecognized argument `{arg}` for subcommand `{command}`
      - "unknown option for `claw plugins list`: {filter}"
    commonMessages:
      - "unknown option: {option}"
    keywords: [unrecognized argument, bad flag]
    versions: [rust-v1, rust-head]
    topic: invalid-input
    related: [parse, unknown_option]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: slash_command_requires_repl
    summary: That slash command works only inside the interactive prompt.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Start the prompt, and type it there.
        command: claw
    versions: [rust-v1]
    retired:
      note: Only branches from April 2026, which were never merged, print it.
      replacedBy: [interactive_only]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/19b66e12/rust/crates/rusty-claude-cli/src/main.rs

  - code: unknown_slash_command
    summary: Claw has no such slash command.
    brief: true
    exitCodes: [1, 2]
    verdict: fix-first
    steps:
      - text: List those that it has.
        command: claw --help
    messages:
      - "unknown_slash_command: unknown slash command outside the REPL: /{name}"
      - "unknown_slash_command: Unknown slash command: /{name}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: missing_argument
    summary: A name or value that the subcommand needs was left out.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Add what the message names.
        command: claw --help
    messages:
      - "missing_argument: mcp show requires a server name."
      - "missing_argument: agents create requires an agent name."
      - "missing_argument: skills install requires an install source."
      - "missing_argument: --allowedTools requires a tool list before subcommands or flags."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_output_format
    summary: "`--output-format` takes only `text` or `json`."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Use one of them.
        command: claw --output-format json status
    messages:
      - "invalid_output_format: unsupported value for --output-format: {value}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_tool_name
    summary: "`--allowedTools` names a tool that Claw lacks."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Use names from the error's `available` list.
        command: claw --allowedTools read,glob <prompt>
    messages:
      - "invalid_tool_name: unsupported tool in --allowedTools: {name}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: missing_flag_value
    summary: A flag was not followed by its value.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Add the value.
        command: claw --help
    messages:
      - "missing_flag_value: missing value for {flag}."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_permission_mode
    summary: "`--permission-mode` has a value that Claw does not know."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Use a valid mode, such as `read-only`.
        command: claw --permission-mode read-only status
    messages:
      - "invalid_permission_mode: unsupported permission mode '{value}'."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_flag_value
    summary: The flag does not accept that value.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Check the flag's values.
        command: claw --help
    messages:
      - "invalid_flag_value: invalid value for --reasoning-effort: '{value}'."
      - "invalid_flag_value: --base-commit expects a hex SHA (7-64 chars), got '{value}'."
      - "invalid_flag_value: --compact is only supported with prompt mode."
      - "invalid_flag_value: --date value contains invalid characters."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_model_syntax
    summary: A model is named as `provider/model` or by an alias, and this is neither.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the models.
        command: claw models
    messages:
      - "invalid model syntax: '{model}'."
      - "invalid model syntax: '{model}' contains spaces."
      - "invalid model syntax: model string cannot be empty."
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: confirmation_required
    summary: Clearing a session needs `--confirm`.
    brief: true
    exitCodes: [0, 1]
    verdict: fix-first
    steps:
      - text: If you mean to wipe the conversation, confirm it.
        command: claw --resume latest /clear --confirm
        risky: true
    messages: ["clear: confirmation required; rerun with /clear --confirm"]
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: empty_prompt
    summary: The prompt is an empty string, often from an unset variable.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Give it text.
        command: claw prompt <text>
    messages:
      - "empty prompt: provide a subcommand or a non-empty prompt string."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: interactive_only
    summary: The command needs a terminal or a session, and had neither.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Run it inside the interactive prompt.
        command: claw
    messages:
      - "interactive_only: claw requires an interactive terminal."
      - "interactive_only: `claw {command}` is a slash command."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_history_count
    summary: "`/history` takes a count of 1 or more."
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Give such a count.
        command: claw --resume latest /history 10
    messages:
      - "invalid_history_count: '{value}' is not a positive integer."
      - "invalid_history_count: count must be greater than 0."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: missing_prompt
    summary: "`-p` or `prompt` was not followed by any text."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Give it text.
        command: claw prompt <text>
    messages:
      - "missing_prompt: -p requires a prompt string."
      - "missing_prompt: -p requires a non-empty prompt string."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unexpected_extra_args
    summary: Words were left over after the subcommand's arguments.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Remove them, or quote an argument that has spaces.
        command: claw --help
    messages:
      - "unexpected extra arguments after `claw {command}`: {args}"
      - "unexpected_extra_args: unexpected export argument: {arg}."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_resume_argument
    summary: After `--resume` and the session, only slash commands may follow.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Start the command with a slash.
        command: claw --resume latest /status
    messages:
      - "invalid_resume_argument: `{token}` is not a slash command."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unknown_option
    summary: That flag does not belong to this subcommand.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Check its flags.
        command: claw --help
    messages:
      - "unknown_option: unknown export option: {option}."
      - "unknown_option: unknown system-prompt option: {option}."
      - "unknown_option: unknown dump-manifests option: {option}."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
