formatVersion: 1
codes:
  - code: missing_manifests
    summary: "`dump-manifests` did not find the source files that it reads."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Point it at their folder.
        command: claw dump-manifests --manifests-dir <path>
    messages:
      - "missing_manifests: manifest discovery directory does not exist."
      - "missing_manifests: manifest discovery path is not a directory."
    commonMessages:
      - Manifest source files are missing.
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_model
    summary: The model in the settings or environment does not resolve to a valid name.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the models.
        command: claw models
    messages:
      - "invalid_model: {source} model `{model}` is invalid after alias resolution to `{resolved}`."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: malformed_mcp_config
    summary: "`mcpServers` in the settings is not laid out as Claw expects."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: See what Claw can read of it.
        command: claw mcp list
    commonMessages:
      - "{path}: mcpServers: expected JSON object"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: config_parse_error
    summary: Claw could not load one of its settings files.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Correct the file that the message names, then check it.
        command: claw config
    messages:
      - "{path}: top-level settings value must be a JSON object"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unsupported_config_section
    summary: "`claw config` has no such section, though it still exits 0."
    brief: true
    exitCodes: [0]
    verdict: fix-first
    steps:
      - text: Show all the settings.
        command: claw config
    commonMessages:
      - "Unsupported config section '{section}'. Use: {sections}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
