formatVersion: 1
codes:
  - code: E_PHASE_NOT_FOUND
    summary: The project has no phase with that slug.
    causes:
      - The phase's display name was given in place of its slug.
      - No current phase has been set.
    exitCodes: [1, 4]
    verdict: fix-first
    why: Phases must be defined before they are used.
    steps:
      - text: List the slugs.
        command: cleo phase list
      - text: Choose one as the current phase.
        command: cleo phase set <existing-slug>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"phase","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PHASE_NOT_FOUND","message":"Phase 'launch' does not exist","exitCode":4}}
    commonMessages:
      - Phase '{slug}' does not exist
      - No current phase set
      - Reassignment target phase '{reassign-to}' does not exist
      - Phase '{phase-slug}' not found
    keywords: [unknown phase]
    versions: [spec, bash]
    retired: {}
    related: [E_PHASE_INVALID, E_PHASE_NOT_SET]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_INVALID
    summary: The phase cannot make the change that was asked for.
    causes:
      - You went back to an earlier phase without `--rollback`.
      - Only a pending phase can be started, and only an active one completed.
    exitCodes: [2, 6]
    verdict: fix-first
    why: The phase's status and order rule it out.
    steps:
      - text: Check each phase's status and order.
        command: cleo phase list
      - text: To go back on purpose, say so.
        command: cleo phase set <earlier-slug> --rollback
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"phase","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PHASE_INVALID","message":"Can only start pending phases (current: active)","exitCode":6}}
    messages:
      - Rolling back from '{old-name}' (order {old-order}) to '{new-name}' (order {new-order}) requires --rollback flag
    commonMessages:
      - "Can only start pending phases (current: {current-status})"
      - "Can only complete active phases (current: {current-status})"
      - Phase '{new-name}' already exists
      - Cannot delete current project phase '{slug}'
    keywords: [phase rollback]
    versions: [spec, bash]
    retired: {}
    related: [E_PHASE_NOT_FOUND, E_PHASE_ROLLBACK_FORBIDDEN]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_ALREADY_EXISTS
    summary: Another phase already has that slug.
    causes:
      - A phase was added twice, or renamed to a slug in use.
    exitCodes: [2]
    verdict: fix-first
    why: Slugs are unique.
    steps:
      - text: See which slugs are taken.
        command: cleo phase list
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"phase","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PHASE_ALREADY_EXISTS","message":"Phase 'testing' already exists","exitCode":2}}
    commonMessages:
      - Phase '{slug}' already exists
    keywords: [duplicate phase]
    versions: [bash]
    retired: {}
    related: [E_PHASE_INVALID_NAME]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_INCOMPLETE_TASKS
    summary: The phase has unfinished tasks, so it cannot be completed or left.
    causes:
      - Tasks in the phase are still open. `incompleteTasks` counts them.
    exitCodes: [6]
    verdict: fix-first
    why: Those tasks block it until they are done or moved.
    steps:
      - text: List them.
        command: cleo list --phase <slug>
      - text: Finish each, or move it on.
        command: cleo update <task-id> --phase <later-slug>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"phase","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PHASE_INCOMPLETE_TASKS","message":"Cannot complete phase 'setup' - 7 incomplete task(s) pending","exitCode":6}}
    messages:
      - Cannot complete phase '{slug}' - {n} incomplete task(s) pending
    keywords: [cannot complete phase]
    versions: [bash]
    retired: {}
    related: [E_PHASE_CRITICAL_TASKS]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_INVALID_NAME
    summary: A phase's slug may hold only lower-case letters and digits, with hyphens between.
    causes:
      - It has capitals, spaces or underscores.
    exitCodes: [2]
    verdict: fix-first
    why: The same slug is rejected each time.
    steps:
      - text: Rename it with a slug such as `beta-test`.
        command: cleo phase rename <old-slug> <new-slug>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"phase","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PHASE_INVALID_NAME","message":"Invalid phase name 'Bad_Name'. Must be lowercase alphanumeric with hyphens, not starting/ending with hyphen","exitCode":2}}
    messages:
      - Invalid phase name '{name}'. Must be lowercase alphanumeric with hyphens, not starting/ending with hyphen
    keywords: [bad phase slug]
    versions: [bash]
    retired: {}
    related: [E_PHASE_ALREADY_EXISTS]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_FORCE_REQUIRED
    summary: Deleting a phase needs `--force`.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Check that it is the right phase.
        command: cleo phase list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_ADVANCE_FAILED
    summary: CLEO could not move the project to its next phase.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: See which phase is current now.
        command: cleo phase show
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_COMPLETE_FAILED
    summary: CLEO could not record the phase as completed.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Check its status.
        command: cleo phase show
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_CRITICAL_TASKS
    summary: The project cannot advance while this phase has open critical tasks.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: List them.
        command: cleo list --phase <slug> --priority critical
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_HAS_TASKS
    summary: A phase cannot be deleted until its tasks are reassigned.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: List them.
        command: cleo list --phase <slug>
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_INVALID_STATUS
    summary: Only a pending phase can be started, and only an active one completed.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Check each phase's status.
        command: cleo phase list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_IS_CURRENT
    summary: The current phase cannot be deleted.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Make another phase current first.
        command: cleo phase set <other-slug>
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_NOT_SET
    summary: The command works on the current phase, and none is set.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: List the phases, then set one.
        command: cleo phase list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_NO_NEXT
    summary: There is no phase after this one to advance to.
    brief: true
    exitCodes: [100]
    verdict: stop
    steps:
      - text: Review the phases.
        command: cleo phase list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_RENAME_FAILED
    summary: Renaming the phase failed.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: See which name it has now.
        command: cleo phase list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_ROLLBACK_FORBIDDEN
    summary: That phase comes before the current one, so the move needs `--rollback`.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: If you mean to go back, say so.
        command: cleo phase set <slug> --rollback
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_ROLLBACK_REQUIRES_FORCE
    summary: A rollback asks for confirmation, which JSON mode replaces with `--force`.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Confirm it by flag.
        command: cleo phase set <slug> --rollback --force
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_SET_FAILED
    summary: CLEO could not store the new current phase.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: See which phase is current now.
        command: cleo phase show
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_PHASE_START_FAILED
    summary: CLEO could not record the phase as active.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Check its status.
        command: cleo phase show
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh
