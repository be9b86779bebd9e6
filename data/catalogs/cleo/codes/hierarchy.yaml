formatVersion: 1
codes:
  - code: E_PARENT_NOT_FOUND
    summary: The task given as the parent is not in the live list.
    causes:
      - The ID after `--parent` is mistyped.
      - The parent was archived or deleted.
    exitCodes: [10]
    verdict: fix-first
    why: The parent will still be absent.
    steps:
      - text: See whether it was archived.
        command: cleo exists <parent-id> --include-archive
      - text: Choose another parent from the epics.
        command: cleo list --type epic
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_PARENT_NOT_FOUND","message":"Parent task not found: T999","exitCode":10}}
    messages:
      - "Parent task not found: T{n}"
    commonMessages:
      - "Parent task not found: {parent-id}"
      - "Parent task not found in target: {parent-id}"
      - Parent task {parent-id} not found
    aliases: [E_CLEO_PARENT_NOT_FOUND]
    keywords: [missing parent, unknown epic]
    versions: [spec, bash, current]
    discrepancy: The specification reads exit 10 as a session error. In CLEO it means a missing parent, and session errors are 30 to 39.
    related: [E_TASK_NOT_FOUND, E_ORPHAN_DETECTED]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_DEPTH_EXCEEDED
    summary: "The task would sit deeper than CLEO allows, which by default is three levels: epic, task, subtask."
    causes:
      - The parent is already a subtask. `context.parentDepth` gives its depth.
    exitCodes: [11]
    verdict: fix-first
    why: The parent's depth does not change between runs.
    steps:
      - text: Find the parent's own parent.
        command: cleo show <parent-id>
      - text: If it belongs with the same work, add it there, beside the parent.
        command: cleo add <title> --parent <grandparent-id>
      - text: If it stands alone, leave out `--parent`.
        command: cleo add <title>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_DEPTH_EXCEEDED","message":"Cannot add child to T003: max hierarchy depth (3) would be exceeded","exitCode":11}}
    messages:
      - "Cannot add child to {parent-id}: max hierarchy depth (3) would be exceeded"
      - "Cannot set parent to {new-parent-id}: max hierarchy depth (3) would be exceeded"
      - "Cannot add child to {parent-id}: max hierarchy depth ({max-depth}) would be exceeded"
    commonMessages:
      - Maximum nesting depth {max-depth} would be exceeded
    aliases: [E_CLEO_DEPTH_EXCEEDED]
    keywords: [nested too deep, subtask of a subtask]
    versions: [spec, bash, current]
    topic: limit-exceeded
    related: [E_INVALID_PARENT_TYPE, E_SIBLING_LIMIT]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_SIBLING_LIMIT
    summary: The parent already has as many children as the settings allow.
    causes:
      - "`hierarchy.maxSiblings` is set low for the size of the epic."
    exitCodes: [12]
    verdict: fix-first
    why: The parent stays full until a child goes or the limit rises.
    steps:
      - text: See whether some children belong elsewhere.
        command: cleo list --parent <parent-id>
      - text: Or raise the limit.
        command: cleo config set hierarchy.maxSiblings <new-limit>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SIBLING_LIMIT","message":"Cannot add child to T001: max siblings (2) exceeded","exitCode":12}}
    messages:
      - "Cannot add child to {parent-id}: max siblings ({max}) exceeded"
      - "Cannot set parent to {new-parent-id}: max siblings ({max-sibs}) exceeded"
    commonMessages:
      - "Parent {parent-id} already has {counted} children (limit: {max-siblings})"
      - Parent {parent-id} already has {active-count} active children (maxActiveSiblings={max-active-siblings})
    aliases: [E_CLEO_SIBLING_LIMIT]
    keywords: [too many siblings, too many children, too many subtasks]
    versions: [spec, bash, current]
    related: [E_DEPTH_EXCEEDED]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_INVALID_PARENT_TYPE
    summary: The parent is a kind of task that cannot hold this child.
    causes:
      - The parent is a subtask, and subtasks have no children.
    exitCodes: [13]
    verdict: fix-first
    why: The parent's type does not change.
    steps:
      - text: Find the task above it.
        command: cleo show <parent-id>
      - text: Add the new one there.
        command: cleo add <title> --parent <grandparent-id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_PARENT_TYPE","message":"Cannot add child to T003: subtasks cannot have children","exitCode":13}}
    messages:
      - "Cannot add child to {parent-id}: subtasks cannot have children"
      - "Cannot set parent to {new-parent-id}: subtasks cannot have children"
    commonMessages:
      - "Invalid parent type for {updated-type}: parent {new-parent-id} has type '{new-parent-type}'."
    aliases: [E_CLEO_INVALID_PARENT_TYPE]
    keywords: [child of a subtask]
    versions: [spec, bash, current]
    related: [E_DEPTH_EXCEEDED]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_CIRCULAR_REFERENCE
    summary: The change would close a loop, so that a task comes before or above itself.
    causes:
      - A task was moved under one of its own descendants.
      - Two tasks would depend on each other, perhaps through others.
    exitCodes: [14]
    verdict: fix-first
    why: The same link closes the same loop.
    steps:
      - text: Look at the task's links, and drop the one that points the wrong way.
        command: cleo show <id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_CIRCULAR_REFERENCE","message":"Circular reference detected","exitCode":14}}
    messages:
      - "circular dependency detected involving: T{n}"
    commonMessages:
      - Moving '{id}' under '{new-parent-id}' would create a circular reference
      - "Circular dependency detected involving task: {id}"
    aliases: [E_CLEO_CIRCULAR_REF]
    keywords: [dependency cycle, circular dependency, loop]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_VALIDATION_SCHEMA, E_CIRCULAR_DEP]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_ORPHAN_DETECTED
    summary: A task names a parent that no longer exists.
    causes:
      - The parent was removed by hand or lost in a merge.
    exitCodes: [15]
    verdict: fix-first
    why: The dangling link stays until it is repaired.
    steps:
      - text: In the bash version, list the orphans.
        command: cleo validate --check-orphans
      - text: Give each a parent that exists.
        command: cleo reparent <id> --to <new-parent-id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_ORPHAN_DETECTED","message":"Task T012 references missing parent T004","exitCode":15}}
    aliases: [E_CLEO_ORPHAN]
    keywords: [dangling parent]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_PARENT_NOT_FOUND]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_HAS_CHILDREN
    summary: The task has children, and CLEO was not told what to do with them.
    causes:
      - "`cleo delete` blocks by default when there are children."
    exitCodes: [16]
    verdict: fix-first
    why: Deleting a parent needs a strategy for its children.
    steps:
      - text: See what hangs below it.
        command: cleo list --parent <id>
      - text: In the bash version, preview keeping the children as top-level tasks.
        command: cleo delete <id> --children orphan --reason <why> --dry-run
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_HAS_CHILDREN","message":"Task T001 has 2 child task(s): T002, T008","exitCode":16}}
    messages:
      - "Task {id} has {children-count} child task(s): {children-list}"
    commonMessages:
      - Task {id} has {length} children. Use --cascade to delete children or --force to orphan them.
    aliases: [E_CLEO_HAS_CHILDREN]
    keywords: [cannot delete task with subtasks]
    versions: [spec, bash, current]
    topic: has-dependents
    related: [E_CASCADE_FAILED, E_HAS_DEPENDENTS]
    sources:
      - title: scripts/delete.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/delete.sh

  - code: E_CASCADE_FAILED
    summary: A change to a task and all below it failed part of the way through.
    causes:
      - The children could not be detached, or the result could not be saved.
    exitCodes: [18]
    verdict: check-first
    why: Some of the subtree may have changed.
    steps:
      - text: Check the data.
        command: cleo validate
      - text: See which children are left.
        command: cleo list --parent <id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"add","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_CASCADE_FAILED","message":"Failed to orphan children","exitCode":18}}
    messages: [Failed to save todo file]
    commonMessages: [Failed to orphan children]
    aliases: [E_CLEO_CASCADE_FAILED]
    keywords: [subtree delete failed]
    versions: [spec, bash, current]
    related: [E_HAS_CHILDREN]
    sources:
      - title: scripts/delete.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/delete.sh

  - code: E_CASCADE_DISABLED
    summary: Cancelling a task together with its descendants is switched off.
    brief: true
    exitCodes: [18]
    otherExitCodes:
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    steps:
      - text: Cancel or move the children one at a time. The switch is the `cancellation.allowCascade` setting in the bash CLEO and the `allowCascade` parameter in the current one.
        command: cleo list --parent <task-id>
    messages:
      - Cascade cancellation is disabled in configuration
      - Cascade cancellation is disabled
    versions: [bash, current]
    related: [E_HAS_CHILDREN]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh
      - title: packages/core/src/tasks/engine-wrap.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/engine-wrap.ts

  - code: E_CASCADE_THRESHOLD_EXCEEDED
    summary: The task has more descendants than may be cancelled at once without `--force`; the default limit is 10.
    brief: true
    exitCodes: [16]
    otherExitCodes:
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    steps:
      - text: Review what lies under the task.
        command: cleo list --parent <task-id>
      - text: If all of it should go, force the cancellation (current CLEO).
        command: cleo cancel <task-id> --reason <reason> --children cascade --force
        risky: true
    messages:
      - Cascade would affect {count} tasks, exceeding threshold of {threshold}
      - Cascade would affect {count} tasks, exceeding threshold {threshold}; pass force=true with an operator waiver
    versions: [bash, current]
    related: [E_HAS_CHILDREN]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh
      - title: packages/core/src/tasks/engine-wrap.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/engine-wrap.ts

  - code: E_ORPHAN_FAILED
    summary: The children of a task being cancelled could not be detached from it.
    brief: true
    exitCodes: [18]
    verdict: fix-first
    steps:
      - text: Check `todo.json` for damage.
        command: cleo validate
    messages:
      - Failed to orphan child tasks
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code, in a library that none of its v0.75.0 commands loads. Scripts that source the library can meet it.
    related: [E_HAS_CHILDREN]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh

  - code: E_CIRCULAR_DEP
    summary: The new dependency would form a cycle.
    brief: true
    exitCodes: [14]
    verdict: fix-first
    steps:
      - text: List the cycles.
        command: cleo deps cycles
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_HAS_DEPENDENTS
    summary: The task cannot be removed while others depend on it.
    brief: true
    exitCodes: [19]
    verdict: fix-first
    steps:
      - text: See which do.
        command: cleo deps impact <id>
    commonMessages:
      - "Task {id} is a dependency of: {join}"
    aliases: [E_CLEO_HAS_DEPENDENTS]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_INTERNAL_CANCELLED_CHILD_NO_WAIVER
    summary: Completing this parent needs a waiver for each child that was cancelled.
    brief: true
    exitCodes: [109]
    verdict: fix-first
    steps:
      - text: List its children.
        command: cleo list --parent <id>
    versions: [current]
    sources:
      - title: packages/core/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/errors.ts

  - code: E_INTERNAL_EPIC_HAS_PENDING_CHILDREN
    summary: The epic still has open children, so it cannot be completed.
    brief: true
    exitCodes: [49]
    verdict: fix-first
    steps:
      - text: List them.
        command: cleo list --parent <id>
    versions: [current]
    sources:
      - title: packages/core/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/errors.ts

  - code: E_INVALID_PARENT
    summary: That task cannot be the parent of this one.
    brief: true
    exitCodes: [13]
    verdict: fix-first
    steps:
      - text: Check the parent's type.
        command: cleo show <parent-id>
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SAGA_INVARIANT_VIOLATION_I3
    summary: A saga has a type of link to a task that its rules forbid.
    brief: true
    verdict: fix-first
    steps:
      - text: Review its members.
        command: cleo saga members <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts

  - code: E_SAGA_INVARIANT_VIOLATION_I5
    summary: A saga must be a root, and this one has a parent.
    brief: true
    verdict: fix-first
    steps:
      - text: Repair it.
        command: cleo saga repair <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts

  - code: E_SAGA_INVARIANT_VIOLATION_I7
    summary: A saga cannot be a member of a saga.
    brief: true
    verdict: fix-first
    steps:
      - text: Review its members.
        command: cleo saga members <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts
