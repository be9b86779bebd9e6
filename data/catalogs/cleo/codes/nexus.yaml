formatVersion: 1
codes:
  - code: E_CLEO_NEXUS_IMPACT_CRITICAL
    summary: Nexus rates the effect of this code change as critical.
    brief: true
    exitCodes: [79]
    verdict: fix-first
    steps:
      - text: Review what depends on the symbol.
        command: cleo nexus impact <symbol>
    versions: [current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: packages/core/src/error-catalog.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/error-catalog.ts

  - code: E_NEXUS_GRAPH_ERROR
    summary: Nexus failed on the dependency graph between projects.
    brief: true
    exitCodes: [78]
    verdict: unknown
    steps:
      - text: Check its state.
        command: cleo nexus status
    aliases: [E_CLEO_NEXUS_GRAPH_ERROR]
    versions: [current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_INVALID_SYNTAX
    summary: The reference is not of the form `project:T001`.
    brief: true
    exitCodes: [73]
    verdict: fix-first
    steps:
      - text: Correct it, and test it.
        command: cleo nexus resolve <ref>
    messages:
      - "Invalid query syntax: {query}. Expected: T001, project:T001, .:T001, or *:T001"
    commonMessages:
      - "Invalid query syntax: {task-query}"
    aliases: [E_CLEO_NEXUS_INVALID_SYNTAX]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_NOT_INITIALIZED
    summary: Nexus, the registry of projects, is not set up on this machine.
    brief: true
    exitCodes: [70]
    verdict: fix-first
    steps:
      - text: Set it up.
        command: cleo nexus init
    messages: ["Nexus registry not initialized. Run: cleo nexus init"]
    aliases: [E_CLEO_NEXUS_NOT_INITIALIZED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_PERMISSION_DENIED
    summary: The other project is registered with too little access for this.
    brief: true
    exitCodes: [72]
    verdict: fix-first
    steps:
      - text: Check its permission.
        command: cleo nexus show <name>
    commonMessages:
      - Read permission required for project '{project}'
      - "Permission denied: '{required}' required for '{operation-name}' on project '{name-or-hash}' (granted: {granted})"
    aliases: [E_CLEO_NEXUS_PERMISSION_DENIED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_PROJECT_EXISTS
    summary: Nexus has this project registered already.
    brief: true
    exitCodes: [76]
    verdict: stop
    steps:
      - text: Confirm the entry.
        command: cleo nexus list
    commonMessages:
      - "Project already registered with hash: {project-hash}"
    aliases: [E_CLEO_NEXUS_PROJECT_EXISTS]
    versions: [current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_PROJECT_NOT_FOUND
    summary: Nexus knows no project of that name.
    brief: true
    exitCodes: [71]
    verdict: fix-first
    steps:
      - text: List those that it knows.
        command: cleo nexus list
    messages: [Current directory is not a CLEO project]
    commonMessages:
      - "Project not found in registry: {project-name}"
    aliases: [E_CLEO_NEXUS_PROJECT_NOT_FOUND]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_QUERY_FAILED
    summary: A query across projects failed.
    brief: true
    exitCodes: [77]
    verdict: unknown
    steps:
      - text: Check the state of Nexus.
        command: cleo nexus status
    commonMessages:
      - Wildcard queries not supported for dependency analysis
      - "Unknown CTE alias: {alias}. Valid: callers-of, callees-of, co-changed, co-cited, path-between, community-members"
    aliases: [E_CLEO_NEXUS_QUERY_FAILED]
    versions: [current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_REGISTRY_CORRUPT
    summary: Nexus cannot read its registry.
    brief: true
    exitCodes: [75]
    verdict: fix-first
    steps:
      - text: Check its state.
        command: cleo nexus status
    aliases: [E_CLEO_NEXUS_REGISTRY_CORRUPT]
    versions: [current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_NEXUS_SYNC_FAILED
    summary: Nexus could not update its copy of a project's data.
    brief: true
    exitCodes: [74]
    verdict: unknown
    steps:
      - text: Check its state.
        command: cleo nexus status
    aliases: [E_CLEO_NEXUS_SYNC_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
