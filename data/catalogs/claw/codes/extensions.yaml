formatVersion: 1
codes:
  - code: agent_not_found
    summary: No agent is defined under that name.
    causes:
      - The name is mistyped, or the agent is defined in another project.
    exitCodes: [1]
    verdict: fix-first
    why: The name is looked up in the same definitions each time.
    steps:
      - text: List the agents.
        command: claw agents list
    example: |-
      {"action":"abort","error":"agent 'reviewer' not found","error_kind":"agent_not_found","exit_code":1,"hint":null,"kind":"agent_not_found","message":"agent 'reviewer' not found","status":"error","type":"error"}
    commonMessages:
      - "agent not found: {name}"
      - agent '{name}' not found
    keywords: [unknown agent]
    versions: [rust-head]
    topic: not-found
    related: [skill_not_found]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unsupported_skills_action
    summary: "`claw skills` does not have that action."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List its actions.
        command: claw skills help
    messages:
      - "unsupported skills action: {action}. Supported actions: {actions}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_install_source
    summary: A skill installs from a local folder or Markdown file, and this is neither.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Give such a path.
        command: claw skills install <path>
    commonMessages:
      - "invalid install source: {detail}"
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: unknown_agents_subcommand
    summary: "`claw agents` does not have that action."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List its actions.
        command: claw agents help
    messages:
      - "unknown agents subcommand: {args}."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: plugin_not_found
    summary: That plugin is not installed.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the installed ones.
        command: claw plugins list
    messages:
      - "plugin_not_found: plugin '{name}' not found"
    commonMessages:
      - plugin `{name}` is not installed
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: plugin_source_not_found
    summary: There is no plugin at the path given to install.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Correct the path.
        command: claw plugins install <path>
    commonMessages:
      - plugin source `{source}` was not found
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: skill_not_found
    summary: Claw found no skill under that name or path.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the skills.
        command: claw skills list
    commonMessages:
      - skill '{name}' not found
      - "skill source '{path}' not found: {detail}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unknown_plugins_action
    summary: "`claw plugins` does not have that action."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Start from the list of plugins.
        command: claw plugins list
    messages:
      - "unknown_plugins_action: '{action}' is not a supported /plugins action."
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: unsupported_action
    summary: "`claw mcp` does not take that action with those arguments."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List its actions.
        command: claw mcp help
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: unknown_mcp_action
    summary: "`claw mcp` does not have that action."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List its actions.
        command: claw mcp help
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: server_not_found
    summary: The settings have no MCP server of that name.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the servers.
        command: claw mcp list
    commonMessages:
      - server `{name}` is not configured
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: invalid_agent_name
    summary: An agent's name needs at least one letter or digit.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Choose such a name.
        command: claw agents create <name>
    messages: ["invalid_agent_name: agent name must contain at least one alphanumeric character"]
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: agent_already_exists
    summary: That agent name is taken.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the agents.
        command: claw agents list
    messages:
      - "agent_already_exists: agent '{name}' already exists at {path}"
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs

  - code: agent_create_failed
    summary: Claw could not save the new agent's file.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Check the folder's permissions, then create it again.
        command: claw agents create <name>
    versions: [rust-head]
    sources:
      - title: rust/crates/commands/src/lib.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/commands/src/lib.rs
