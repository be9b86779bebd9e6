formatVersion: 1
codes:
  - code: E_CONFIG_ERROR
    summary: CLEO's settings or project location do not allow the command to run.
    details: |
      In the bash CLEO it always means that a session command needs multi-session mode. The current CLEO also uses it when it cannot settle on a project root or load its skill library.
    causes:
      - '`multiSession.enabled` is false and a session command needs it (bash CLEO).'
      - The Git repository has no `.cleo` folder.
      - The command ran in a Git worktree that holds a stray `.cleo` folder.
      - The skill library could not be loaded.
    exitCodes: [8]
    otherExitCodes:
      - exit: 2
        when: multi-session mode is off in the bash CLEO, except for `session cleanup`
      - exit: 1
        when: the bash CLEO prints text rather than JSON
    verdict: fix-first
    why: The same settings and folder give the same result.
    steps:
      - text: Check the settings for faults.
        command: cleo config validate
      - text: See the values in force.
        command: cleo config show
    cases:
      - title: multi-session mode is off
        message:
          - Multi-session mode not enabled
        steps:
          - text: Switch it on, then repeat the command.
            command: cleo config set multiSession.enabled true
      - title: the folder is not a CLEO project
        message:
          - Run cleo init at
          - not a CLEO project root
          - E_INVALID_PROJECT_ROOT
          - No tasks.db found
        steps:
          - text: If the project exists elsewhere, change to its root and run the command there.
          - text: Otherwise set one up, from the root of the repository.
            command: cleo init
      - title: the command ran in a Git worktree
        message:
          - E_WT_DB_ISOLATION_VIOLATION
        steps:
          - text: Run it from the main checkout, which is the first one listed.
            command: git worktree list
      - title: the skill library is missing
        message:
          - Skill catalog not available
        steps:
          - text: Point `CAAMP_SKILL_LIBRARY` at the folder of the skill library.
            command: export CAAMP_SKILL_LIBRARY=<skills-folder>
    example: |
      {"$schema":"https://cleo-dev.com/schemas/v1/error.schema.json","_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_CONFIG_ERROR","message":"Multi-session mode not enabled","exitCode":8,"recoverable":true,"suggestion":"Enable with: cleo config set multiSession.enabled true"}}
    messages:
      - Multi-session mode not enabled
      - Multi-session mode not enabled. Set multiSession.enabled=true in config
      - Run cleo init at {path}
      - 'E_NOT_INITIALIZED: {path} is not a CLEO project root'
      - 'E_INVALID_PROJECT_ROOT: no .cleo with sibling .git found from {detail}'
      - 'E_WT_DB_ISOLATION_VIOLATION: refusing to open {detail}'
      - 'E_PROJECT_ID_DRIFT: {detail}'
      - Skill catalog not available. The CAAMP skill library could not be loaded. {detail}
    commonMessages:
      - No tasks.db found
      - No task data found
    aliases: [E_CLEO_CONFIG]
    keywords: [multi-session disabled, config.json, wrong project root]
    versions: [bash, current]
    topic: bad-configuration
    related: [E_NOT_INITIALIZED, E_NOT_FOUND]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh
      - title: packages/core/src/paths.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/paths.ts
      - title: packages/core/src/engine/engine-ops.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/engine/engine-ops.ts
      - title: packages/core/src/store/worktree-isolation-guard.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/store/worktree-isolation-guard.ts

  - code: E_CANON_INVALID
    summary: The settings file of the documentation check is invalid.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Correct the file that the message names.
    versions: [current]
    sources:
      - title: packages/cleo/src/dispatch/adapters/cli.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/dispatch/adapters/cli.ts

  - code: E_CWD_WALKUP_FORBIDDEN
    summary: The project root was not given, and searching upward for it is not allowed here.
    brief: true
    exitCodes: [8]
    verdict: fix-first
    steps:
      - text: Run the command from the project's root.
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts
