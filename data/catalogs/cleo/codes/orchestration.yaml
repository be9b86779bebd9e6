formatVersion: 1
codes:
  - code: E_ANALYSIS_FAILED
    summary: The orchestrator could not work out the dependency order of an epic's tasks.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Check `todo.json` for damage.
        command: cleo validate
    messages:
      - Failed to analyze dependencies for epic {epic-id}
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: lib/orchestrator-startup.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-startup.sh

  - code: E_CLEO_ERROR
    summary: Reading the task for a subagent's prompt returned an error, which the message quotes.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Read the task yourself to see the whole error.
        command: cleo show <task-id>
    messages:
      - 'CLEO returned error: {detail}'
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code, in a library that none of its v0.75.0 commands loads. Scripts that source the library can meet it.
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_INJECTION_FAILED
    summary: The chosen skill could not be loaded into a subagent's prompt.
    brief: true
    verdict: fix-first
    steps:
      - text: Check the skill's files.
        command: cleo skills validate <skill>
    messages:
      - 'Failed to inject skill: {skill}'
    commonMessages:
      - Skill injection failed
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code, in a library that none of its v0.75.0 commands loads. Scripts that source the library can meet it.
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_PROTOCOL_MISSING
    summary: A subagent's prompt lacks the `SUBAGENT PROTOCOL` block that every spawn must carry.
    brief: true
    exitCodes: [60]
    verdict: fix-first
    steps:
      - text: Add the block to the skill's template or to the prompt you wrote. The bash CLEO can build the prompt for you.
        command: cleo orchestrator spawn <task-id>
    messages:
      - 'SPAWN BLOCKED: Generated prompt missing SUBAGENT PROTOCOL marker. {detail}'
      - 'PROTOCOL VIOLATION: Missing SUBAGENT PROTOCOL marker in spawn prompt. {detail}'
    aliases: [E_CLEO_PROTOCOL_MISSING]
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh
      - title: packages/core/src/error-catalog.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/error-catalog.ts

  - code: E_SKILL_NOT_FOUND
    summary: No skill suits the task, or none has the name that an agent asked for.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: See which skills are available.
        command: cleo skills list
    messages:
      - No skill matched task criteria
    commonMessages:
      - no skill named "{skill}"
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh
      - title: packages/core/src/tools/skill-agent-tool.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/skill-agent-tool.ts

  - code: E_SKILL_VALIDATION
    summary: The skill chosen for a subagent did not pass validation.
    brief: true
    verdict: fix-first
    steps:
      - text: See what is wrong with it.
        command: cleo skills validate <skill>
    commonMessages:
      - Skill '{skill}' failed validation
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code, in a library that none of its v0.75.0 commands loads. Scripts that source the library can meet it.
    sources:
      - title: lib/orchestrator-spawn.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-spawn.sh

  - code: E_TEMPLATE_NOT_FOUND
    summary: "A prompt template is missing: a skill's `SKILL.md` in the bash CLEO, or `CLEO-INJECTION.md` in the current one."
    brief: true
    exitCodes: [4]
    otherExitCodes:
      - exit: 1
        when: it comes from `cleo briefing` in the current CLEO
    verdict: fix-first
    steps:
      - text: Pass `--template` the name of an installed skill.
        command: cleo skills list
    cases:
      - title: the briefing template is missing
        message:
          - CLEO-INJECTION.md
        steps:
          - text: Restore the file at the path shown, for instance by reinstalling CLEO.
    messages:
      - CLEO-INJECTION.md not found at {path}
    commonMessages:
      - Skill template {template} not found
    versions: [bash, current]
    sources:
      - title: lib/orchestrator-startup.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/orchestrator-startup.sh
      - title: packages/cleo/src/cli/commands/briefing.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/commands/briefing.ts

  - code: E_TOKENS_NOT_SET
    summary: A subagent was not spawned because placeholders in its prompt have no values.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Set the tokens that the message lists after `Missing`, then build the prompt again.
    messages:
      - 'SPAWN BLOCKED: Required tokens not set before injection. Missing: {tokens}'
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code, in a library that none of its v0.75.0 commands loads. Scripts that source the library can meet it.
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
