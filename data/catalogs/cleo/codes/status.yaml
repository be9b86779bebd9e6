formatVersion: 1
codes:
  - code: E_ALREADY_EXISTS
    summary: The thing to be created, such as a link between two tasks, exists, so nothing was added.
    brief: true
    exitCodes: [101]
    verdict: stop
    steps:
      - text: Confirm that the existing one is what you wanted.
        command: cleo find <text>
    commonMessages:
      - "Relationship already exists: {from-id} -> {to-id}"
      - Phase '{new-name}' already exists
      - Pipeline already exists for task {id}
    aliases: [E_CLEO_ALREADY_EXISTS]
    versions: [bash, current]
    sources:
      - title: scripts/relates-command.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/relates-command.sh

  - code: E_NO_DATA
    summary: The query was valid, and matched nothing.
    brief: true
    exitCodes: [100]
    verdict: stop
    steps:
      - text: Widen it, starting from the full list.
        command: cleo list
    commonMessages:
      - No more phases after '{current-slug}'
    aliases: [E_CLEO_NO_DATA]
    versions: [bash, current]
    sources:
      - title: scripts/setup-claude-aliases.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/setup-claude-aliases.sh

  - code: E_CLEO_SUCCESS
    summary: "Not a failure: this is the name that CLEO's error catalog gives to exit 0."
    brief: true
    exitCodes: [0]
    verdict: stop
    versions: [current]
    sources:
      - title: packages/core/src/error-catalog.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/error-catalog.ts

  - code: E_NO_CHANGE
    summary: The command had nothing to change, which scripts can treat as success.
    brief: true
    exitCodes: [102]
    verdict: stop
    steps:
      - text: Confirm the current state.
        command: cleo show <id>
    commonMessages: [No changes specified]
    aliases: [E_CLEO_NO_CHANGE]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_TESTS_SKIPPED
    summary: "A notice rather than a failure: the step finished with its tests skipped."
    brief: true
    exitCodes: [103]
    verdict: stop
    aliases: [E_CLEO_TESTS_SKIPPED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
