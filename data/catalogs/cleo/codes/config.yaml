formatVersion: 1
codes:
  - code: E_CONFIG_ERROR
    summary: The settings are invalid, or have this feature turned off.
    brief: true
    exitCodes: [2, 8]
    verdict: fix-first
    steps:
      - text: Look at the settings in force.
        command: cleo config show
    messages:
      - Multi-session mode not enabled. Set multiSession.enabled=true in config
      - Multi-session mode not enabled
    aliases: [E_CLEO_CONFIG]
    versions: [bash, current]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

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
