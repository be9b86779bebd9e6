formatVersion: 1
codes:
  - code: E_DEPENDENCY_MISSING
    summary: A program or library that CLEO calls is not installed.
    causes:
      - "`jq` is not on the PATH, as in many CI images."
      - CLEO's own `lib` folder is incomplete.
    exitCodes: [1, 5]
    verdict: fix-first
    why: It has to be installed first.
    steps:
      - text: Check for `jq`, and install it with your package manager if it is absent.
        command: jq --version
      - text: Check the rest of the installation.
        command: cleo doctor
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_DEPENDENCY_MISSING","message":"jq is required but not installed","exitCode":5}}
    commonMessages:
      - jq is required but not installed
      - tar is required for compression but not installed
      - interactive_select_tasks function not available
      - jq is required for export operations but not found
      - migrate_log_entries function not available from logging.sh
      - rotate_log function not available from logging.sh
      - jq is required for migration operations but not found
      - skill-discovery.sh library not loaded
      - SkillsMP library not loaded
      - jq is required but not installed.
      - bc is required but not installed
      - bc is required but not installed.
    keywords: [jq not installed]
    versions: [spec, bash]
    retired:
      replacedBy: [E_DEPENDENCY_ERROR]
    discrepancy: The specification reads exit 5 as failed validation. In CLEO it means a missing dependency.
    topic: missing-dependency
    related: [E_DEPENDENCY_VERSION]
    sources:
      - title: scripts/analyze.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/analyze.sh

  - code: E_DEPENDENCY_VERSION
    summary: A program that CLEO calls is too old.
    causes:
      - The system's own `bash` or `jq` comes first on the PATH.
    verdict: fix-first
    why: The installed version does not change.
    steps:
      - text: See which versions CLEO finds.
        command: cleo doctor
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_DEPENDENCY_VERSION","message":"Unsupported jq version","exitCode":1}}
    keywords: [old bash, old jq]
    versions: [spec, bash]
    retired: {}
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The example is therefore made up.
    related: [E_DEPENDENCY_MISSING]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_DEPENDENCY_ERROR
    summary: 'Something that must come first is missing: an unfinished task that this one depends on, or a program that CLEO calls.'
    brief: true
    exitCodes: [5]
    verdict: fix-first
    steps:
      - text: Deal with the task or program that the message names.
    cases:
      - title: the task depends on unfinished tasks
        message:
          - unresolved dependencies
        steps:
          - text: See what it is waiting for, and complete those tasks first.
            command: cleo deps show <id>
          - text: If a dependency no longer applies, remove it.
            command: cleo update <id> --remove-depends <dependency-id>
      - title: the GitHub CLI is missing or signed out
        message:
          - GitHub CLI
        steps:
          - text: Install `gh` if need be, then sign in.
            command: gh auth login
      - title: the Claude CLI is missing
        message:
          - Claude CLI
        steps:
          - text: Install Claude Code, then check that it is on your `PATH`.
            command: command -v claude
      - title: the update check could not reach GitHub
        message:
          - latest version
        verdict: retry
        why: The failure may be a passing network fault.
        steps:
          - text: Check the network, then ask again.
            command: cleo self-update --check
    messages:
      - 'Task T{number} has unresolved dependencies: {dependencies}'
      - 'Task T{number} is blocked by unresolved dependencies: {dependencies}'
    commonMessages:
      - 'Task {id} has unresolved dependencies: {dependencies}'
      - 'Task {id} is blocked by unresolved dependencies: {dependencies}'
      - Claude CLI not installed
      - GitHub CLI (gh) is not installed
      - GitHub CLI is not authenticated
      - Failed to check latest version from GitHub
    aliases: [E_CLEO_DEPENDENCY]
    versions: [bash, current]
    related: [E_DEPENDENCY_MISSING]
    sources:
      - title: scripts/setup-claude-aliases.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/setup-claude-aliases.sh
      - title: packages/core/src/tasks/complete.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/complete.ts
      - title: packages/core/src/issue/create.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/issue/create.ts

  - code: E_DEPENDENCY
    summary: An outside program or service that CLEO needs is unavailable.
    brief: true
    exitCodes: [5]
    verdict: fix-first
    steps:
      - text: Check the installation.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_GH_NOT_AUTHENTICATED
    summary: The release needs `gh`, which is missing or signed out.
    brief: true
    exitCodes: [5]
    verdict: fix-first
    steps:
      - text: Check it.
        command: gh auth status
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts
