formatVersion: 1
codes:
  - code: E_ANALYSIS_FAILED
    summary: The orchestrator could not work out an epic's dependency waves.
    brief: true
    exitCodes: [1]
    verdict: unknown
    steps:
      - text: Run the analysis alone to see its message.
        command: cleo orchestrator analyze <epic-id>
    versions: [bash]
    retired: {}
    sources:
      - title: lib/orchestrator-startup.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-startup.sh

  - code: E_CLEO_ERROR
    summary: While building a subagent's prompt, CLEO could not read the task.
    brief: true
    exitCodes: [4]
    verdict: unknown
    steps:
      - text: Check that the task can be shown.
        command: cleo show <id>
    versions: [bash]
    retired: {}
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_INJECTION_FAILED
    summary: CLEO could not insert a skill into a subagent's prompt.
    brief: true
    verdict: unknown
    steps:
      - text: Check that the skill is installed.
        command: cleo skills list
    versions: [bash]
    retired: {}
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_PROTOCOL_MISSING
    summary: The protocol block that every subagent must carry is absent.
    brief: true
    exitCodes: [60]
    verdict: fix-first
    steps:
      - text: In the bash version, run the protocol checks.
        command: cleo orchestrator validate
    aliases: [E_CLEO_PROTOCOL_MISSING]
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_SKILL_NOT_FOUND
    summary: CLEO found no skill for that name or kind of task.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: List the installed skills.
        command: cleo skills list
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_SKILL_VALIDATION
    summary: The skill picked for a subagent is not usable.
    brief: true
    verdict: fix-first
    steps:
      - text: List the installed skills.
        command: cleo skills list
    versions: [bash]
    retired: {}
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_TEMPLATE_NOT_FOUND
    summary: The prompt or file template does not exist.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: List the installed skills.
        command: cleo skills list
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-startup.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-startup.sh

  - code: E_TOKENS_NOT_SET
    summary: A subagent's prompt template has tokens with no value.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: In the bash version, let the orchestrator build the prompt.
        command: cleo orchestrator spawn <id>
    versions: [bash]
    retired: {}
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_ATOMICITY_VIOLATION
    summary: A worker was refused a task that lists no files, or too many.
    brief: true
    exitCodes: [69]
    verdict: fix-first
    steps:
      - text: Look at its file list, and split it if it is large.
        command: cleo show <id>
    versions: [current]
    sources:
      - title: packages/core/src/orchestrate/spawn-ops.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/orchestrate/spawn-ops.ts

  - code: E_AUTONOMOUS_BOUNDARY
    summary: The agent has reached a decision that it may not take alone.
    brief: true
    exitCodes: [64]
    verdict: stop
    steps:
      - text: See what is waiting for approval.
        command: cleo orchestrate pending
    aliases: [E_CLEO_AUTONOMOUS_BOUNDARY]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CLASSIFIER_UNREGISTERED_AGENT
    summary: The task was routed to an agent that the registry lacks.
    brief: true
    exitCodes: [63]
    verdict: fix-first
    steps:
      - text: List the registered agents.
        command: cleo agent list
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts

  - code: E_CONCURRENT_SESSION
    summary: A second session is active in this scope.
    brief: true
    exitCodes: [67]
    verdict: fix-first
    steps:
      - text: Find it.
        command: cleo session list
    aliases: [E_CLEO_CONCURRENT_SESSION]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_HANDOFF_REQUIRED
    summary: The session cannot stop without a handoff.
    brief: true
    exitCodes: [65]
    verdict: fix-first
    steps:
      - text: See the current handoff.
        command: cleo session handoff
    aliases: [E_CLEO_HANDOFF_REQUIRED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_INVALID_RETURN_MESSAGE
    summary: The subagent did not end with the fixed message that the protocol asks for.
    brief: true
    exitCodes: [61]
    verdict: fix-first
    steps:
      - text: Have it return that message.
    aliases: [E_CLEO_INVALID_RETURN]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_LEAD_BYPASS_DETECTED
    summary: A lead's session cannot end after completing tasks that it should have delegated.
    brief: true
    exitCodes: [107]
    verdict: fix-first
    steps:
      - text: Review the session.
        command: cleo session status
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts

  - code: E_MANIFEST_ENTRY_MISSING
    summary: The manifest has no record of the subagent's work.
    brief: true
    exitCodes: [62]
    verdict: fix-first
    steps:
      - text: See what it does hold.
        command: cleo manifest list
    aliases: [E_CLEO_MANIFEST_MISSING]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_CONSENSUS
    summary: A consensus task's result fails its protocol check.
    brief: true
    exitCodes: [61]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_CONTRIBUTION
    summary: A contribution fails its protocol check.
    brief: true
    exitCodes: [65]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_DECOMPOSITION
    summary: The breakdown of an epic fails its protocol check.
    brief: true
    exitCodes: [63]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_GENERIC
    summary: A protocol check failed, of a kind with no separate code.
    brief: true
    exitCodes: [67]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_IMPLEMENTATION
    summary: An implementation task's result fails its protocol check.
    brief: true
    exitCodes: [64]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_RELEASE
    summary: A release fails its protocol check.
    brief: true
    exitCodes: [66]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_RESEARCH
    summary: A research task's result fails its protocol check.
    brief: true
    exitCodes: [60]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROTOCOL_SPECIFICATION
    summary: A specification fails its protocol check.
    brief: true
    exitCodes: [62]
    verdict: fix-first
    steps:
      - text: Fix the violations that the error lists.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_RESUME_FAILED
    summary: The orchestrator could not continue from the earlier session.
    brief: true
    exitCodes: [66]
    verdict: fix-first
    steps:
      - text: See which sessions exist.
        command: cleo session list
    aliases: [E_CLEO_RESUME_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SPAWN_VALIDATION_FAILED
    summary: The task is not ready to be handed to a subagent.
    brief: true
    exitCodes: [63]
    verdict: fix-first
    steps:
      - text: See which check fails.
        command: cleo orchestrate validate <id>
    aliases: [E_CLEO_SPAWN_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_THIN_AGENT_VIOLATION
    summary: Only orchestrators may spawn agents, and a worker tried to.
    brief: true
    exitCodes: [68]
    verdict: stop
    steps:
      - text: Hand the work back to the orchestrator.
        command: cleo orchestrate status
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts
