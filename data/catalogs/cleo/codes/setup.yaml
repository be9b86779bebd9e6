formatVersion: 1
codes:
  - code: E_NOT_INITIALIZED
    summary: This folder is not a CLEO project.
    causes:
      - You are outside the project's root folder.
      - "`cleo init` was never run, or `.cleo` is not in this checkout."
    exitCodes: [1, 3, 4]
    verdict: fix-first
    why: There is no project data to work on.
    steps:
      - text: If the project exists, go to the folder that holds `.cleo`.
      - text: Otherwise create one here.
        command: cleo init
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_NOT_INITIALIZED","message":".cleo/todo.json not found. Run cleo init first.","exitCode":4}}
    messages:
      - "Todo file not found: {todo-file}"
      - "{todo-file} not found. Run cleo init first."
      - Not in a todo-enabled project
      - todo.json not found at {todo-file}
      - No .cleo directory found in {project-dir}
      - No .cleo directory found
      - todo.json not found. Run 'cleo init' first.
      - "Todo file not found: {todo-file}. Run 'cleo init' first"
      - Not in a todo-enabled project. Run 'cleo init' first.
    commonMessages:
      - "Target project not initialized: {todo-file} not found"
    keywords: [not set up, run init first]
    versions: [spec, bash, current]
    topic: not-initialised
    related: [E_FILE_NOT_FOUND, E_ALREADY_INITIALIZED]
    sources:
      - title: scripts/analyze.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/analyze.sh

  - code: E_ALREADY_INITIALIZED
    summary: This folder is a CLEO project already, so `cleo init` changed nothing.
    causes:
      - A set-up script runs `cleo init` each time.
    exitCodes: [101]
    verdict: stop
    why: There is nothing to do. Forcing it would wipe every task.
    steps:
      - text: To bring an older project up to date, upgrade it instead.
        command: cleo upgrade
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_ALREADY_INITIALIZED","message":"Project already initialized at .cleo/todo.json","exitCode":101}}
    messages:
      - Project already initialized at .cleo/{file}
    keywords: [init twice, reinitialise]
    versions: [bash, current]
    related: [E_NOT_INITIALIZED]
    sources:
      - title: scripts/init.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/init.sh

  - code: E_CONFIRMATION_REQUIRED
    summary: Re-initialising wipes the project, so it needs `--confirm-wipe` as well as `--force`.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Make a backup before you confirm.
        command: cleo backup
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/init.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/init.sh

  - code: E_DATA_NEWER
    summary: A later CLEO wrote this project, and this one cannot read it.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Look for an update.
        command: cleo self-update --check
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/migrate.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/migrate.sh

  - code: E_NOT_PROJECT
    summary: "`cleo upgrade` found no project in this folder."
    brief: true
    exitCodes: [3]
    verdict: fix-first
    steps:
      - text: Go to the project, or create one here.
        command: cleo init
    messages: [Not a cleo project]
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/upgrade.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/upgrade.sh

  - code: E_MIGRATION_UNSUPPORTED_VERSION
    summary: The requested schema version is not supported.
    brief: true
    exitCodes: [10]
    verdict: fix-first
    steps:
      - text: Ask for a version that both sides know.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json
