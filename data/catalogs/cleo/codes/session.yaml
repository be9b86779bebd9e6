formatVersion: 1
codes:
  - code: E_SESSION_ACTIVE
    summary: A session is already running, and this project allows only one.
    causes:
      - The last session was never ended.
    exitCodes: [101]
    verdict: fix-first
    why: The running session blocks a second.
    steps:
      - text: If it is yours, just carry on in it.
        command: cleo session status
      - text: To start afresh, end it first.
        command: cleo session end --note <text>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_ACTIVE","message":"Session already active: session_20260127_100000_ab12cd","exitCode":101}}
    commonMessages:
      - "Session already active: {current-session}"
    keywords: [session still open]
    versions: [spec, bash]
    retired:
      replacedBy: [E_SESSION_CONFLICT]
    related: [E_SESSION_EXISTS]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_NOT_ACTIVE
    summary: The command acts on the running session, and none is running.
    causes:
      - The session was already ended or suspended.
    verdict: fix-first
    why: A session must be started first.
    steps:
      - text: See which sessions exist.
        command: cleo session list
      - text: Start one.
        command: cleo session start --scope epic:<epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_NOT_ACTIVE","message":"No active session","exitCode":1}}
    keywords: [no session to end]
    versions: [spec, bash]
    retired: {}
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The example is therefore made up.
    related: [E_SESSION_REQUIRED]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SESSION_EXISTS
    summary: A session is already running for this scope.
    causes:
      - An earlier session was left open.
    exitCodes: [30]
    verdict: fix-first
    why: The scope stays taken until that session ends.
    steps:
      - text: Find it.
        command: cleo session list --status active
      - text: If it is yours, carry on in it.
        command: cleo session status
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_EXISTS","message":"Session already exists for scope epic:T001","exitCode":30}}
    aliases: [E_CLEO_SESSION_EXISTS]
    keywords: [duplicate session]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_SESSION_ACTIVE, E_SCOPE_CONFLICT]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SESSION_NOT_FOUND
    summary: No session has that ID.
    causes:
      - The ID is mistyped or cut short.
      - It belongs to another project.
    exitCodes: [31]
    verdict: fix-first
    why: The same ID is looked up each time.
    steps:
      - text: Copy the whole ID from the list.
        command: cleo session list
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_NOT_FOUND","message":"Session not found: session_20260127_100000_ab12cd","exitCode":31}}
    messages:
      - "Session not found: session_{suffix}"
    commonMessages:
      - "Session not found: {session-id}"
      - No active session found
      - Session {id} is already {status}
      - Session '{session-id}' not found
      - Session '{session-id}' is {status}, not active
      - Session '{session-id}' is archived and cannot be switched to
    aliases: [E_CLEO_SESSION_NOT_FOUND]
    keywords: [unknown session]
    versions: [spec, bash, current]
    topic: session-not-found
    related: [E_SESSION_RESUME_FAILED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SCOPE_CONFLICT
    summary: Another running session already covers some of these tasks.
    causes:
      - Two agents chose the same epic.
    exitCodes: [32]
    verdict: fix-first
    why: The overlap lasts as long as the other session does.
    steps:
      - text: See who holds what.
        command: cleo session list --status active
      - text: Start on another epic.
        command: cleo session start --scope epic:<other-epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SCOPE_CONFLICT","message":"Scope identical to session session_20260127_100000_ab12cd","exitCode":32}}
    messages:
      - Scope identical to session {session-id}
    commonMessages:
      - "Active session already exists for scope {scope}: {id}"
    aliases: [E_CLEO_SCOPE_CONFLICT]
    keywords: [overlapping sessions, same epic]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_TASK_CLAIMED, E_SESSION_START_FAILED]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SCOPE_INVALID
    summary: The scope is not of the form `type:id`, or holds no tasks.
    causes:
      - The `epic:` before the ID was left off.
      - The root task does not exist.
    exitCodes: [33]
    verdict: fix-first
    why: The same scope is rejected each time.
    steps:
      - text: Pick an epic.
        command: cleo list --type epic
      - text: Start with it as the scope.
        command: cleo session start --scope epic:<epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SCOPE_INVALID","message":"Invalid scope format: T001","exitCode":33}}
    messages:
      - "Invalid scope format: {scope-str}. Use 'epic:T###' or 'global'."
    aliases: [E_CLEO_SCOPE_INVALID]
    keywords: [bad scope]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_SCOPE_EMPTY]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_TASK_NOT_IN_SCOPE
    summary: The task is outside the part of the project that the session covers.
    causes:
      - The task belongs to another epic.
    exitCodes: [34]
    verdict: fix-first
    why: A session's scope is fixed when it starts.
    steps:
      - text: Find the task's epic.
        command: cleo show <id>
      - text: Use a session on that epic.
        command: cleo session start --scope epic:<its-epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_TASK_NOT_IN_SCOPE","message":"Focus task T005 is not in scope","exitCode":34}}
    messages:
      - Focus task {id} is not in scope
      - "Task {id} is not in scope of session {id} (epic: {epic-id})"
    aliases: [E_CLEO_TASK_NOT_IN_SCOPE]
    keywords: [outside session scope]
    versions: [spec, bash, current]
    related: [E_SCOPE_INVALID]
    sources:
      - title: lib/session-enforcement.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/session-enforcement.sh

  - code: E_TASK_CLAIMED
    summary: Another session is already working on this task.
    causes:
      - Two agents picked the same next task.
      - A session that crashed still holds it.
    exitCodes: [35]
    verdict: fix-first
    why: The claim lasts until that session moves on or ends.
    steps:
      - text: See which session has it.
        command: cleo session list --status active
      - text: Take another task.
        command: cleo next
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_TASK_CLAIMED","message":"HARD conflict - Task T002 already focused by session session_20260127_100000_ab12cd","exitCode":35}}
    messages:
      - HARD conflict - Task {id} already focused by session {session-id}
    aliases: [E_CLEO_TASK_CLAIMED]
    keywords: [task taken by another agent, already focused]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    topic: lock-held
    related: [E_SCOPE_CONFLICT]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SESSION_REQUIRED
    summary: This project accepts changes only inside a running session.
    causes:
      - Session enforcement is strict, and no session was started or it has ended.
    exitCodes: [36]
    verdict: fix-first
    why: Nothing was written, and nothing will be until a session starts.
    steps:
      - text: Choose an epic to work in.
        command: cleo list --type epic
      - text: Start a session on it, then repeat the command.
        command: cleo session start --scope epic:<epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_REQUIRED","message":"Operation 'add' requires an active session","exitCode":36}}
    messages:
      - Operation '{operation}' requires an active session
    aliases: [E_CLEO_SESSION_REQUIRED]
    keywords: [needs active session, cannot add task]
    versions: [spec, bash, current]
    discrepancy: "In v0.75.0, `cleo add --json` prints `exitCode: 36` but exits 0, so scripts must read `success`."
    related: [E_FOCUS_REQUIRED]
    sources:
      - title: lib/session-enforcement.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/session-enforcement.sh

  - code: E_SESSION_CLOSE_BLOCKED
    summary: A session closes for good only when every task in its scope is done.
    causes:
      - "`session close` was used where `session end` was meant."
    exitCodes: [37]
    verdict: fix-first
    why: The open tasks block it until they are finished.
    steps:
      - text: To stop for now and resume later, end it instead.
        command: cleo session end --note <text>
      - text: To close it, finish what is left.
        command: cleo list --status pending
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_CLOSE_BLOCKED","message":"Cannot close session - 4 tasks incomplete","exitCode":37}}
    messages:
      - Cannot close session - {n} tasks incomplete
    aliases: [E_CLEO_SESSION_CLOSE_BLOCKED]
    keywords: [incomplete tasks]
    versions: [spec, bash, current]
    related: [E_SESSION_CLOSE_FAILED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_FOCUS_REQUIRED
    summary: A session has to start with one task in focus.
    causes:
      - Neither `--focus` nor `--auto-focus` was given.
    exitCodes: [38]
    verdict: fix-first
    why: The command line names no task to focus on.
    steps:
      - text: Let CLEO choose the task.
        command: cleo session start --scope epic:<epic-id> --auto-focus
      - text: Or name it.
        command: cleo session start --scope epic:<epic-id> --focus <task-id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_FOCUS_REQUIRED","message":"Session requires --focus <task-id> or --auto-focus","exitCode":38}}
    messages: [Session requires --focus <task-id> or --auto-focus]
    keywords: [no focus]
    versions: [spec, bash]
    retired:
      replacedBy: [E_ACTIVE_TASK_REQUIRED]
    related: [E_SESSION_REQUIRED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_NOTES_REQUIRED
    summary: The action must come with a written note.
    causes:
      - The settings ask for a handover note when a session ends.
    exitCodes: [39]
    verdict: fix-first
    why: The note is part of the command line.
    steps:
      - text: End the session with one.
        command: cleo session end --note <text>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_NOTES_REQUIRED","message":"Session notes required","exitCode":39}}
    aliases: [E_CLEO_NOTES_REQUIRED]
    keywords: [handoff note]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    related: [E_SESSION_NOTE_REQUIRED]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SCOPE_EMPTY
    summary: "`--auto-focus` found no pending task in the scope."
    causes:
      - The epic's ID is wrong, which gives this same error.
      - All its tasks are done, blocked or active.
    exitCodes: [4]
    verdict: fix-first
    why: There is nothing to focus on until the scope has a pending task.
    steps:
      - text: Check the epic's ID.
        command: cleo list --type epic
      - text: Look at its tasks.
        command: cleo list --parent <epic-id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SCOPE_EMPTY","message":"No pending tasks in scope for auto-focus","exitCode":4}}
    messages: [No pending tasks in scope for auto-focus]
    keywords: [nothing to focus]
    versions: [bash]
    retired: {}
    related: [E_SCOPE_INVALID]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_CLOSE_FAILED
    summary: The session was not closed; with exit 37, its scope still has open tasks.
    causes:
      - "`session close` was used where `session end` was meant."
    exitCodes: [37]
    verdict: fix-first
    why: The open tasks block it until they are finished.
    steps:
      - text: To stop for now, end it instead.
        command: cleo session end --note <text>
      - text: To close it, finish what is left.
        command: cleo list --status pending
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_CLOSE_FAILED","message":"Failed to close session","exitCode":37}}
    commonMessages: [Failed to close session]
    keywords: [cannot close session]
    versions: [bash]
    retired: {}
    related: [E_SESSION_CLOSE_BLOCKED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_DISCOVERY_MODE
    summary: No session was started, because no scope was given; CLEO lists the choices instead.
    causes:
      - "`cleo session start` was run without `--scope`."
    exitCodes: [100]
    verdict: fix-first
    why: In multi-session mode each session needs a scope.
    steps:
      - text: Check whether you already have a session.
        command: cleo session status
      - text: If not, start one on an epic.
        command: cleo session start --scope epic:<epic-id> --auto-focus
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_DISCOVERY_MODE","message":"Multi-session enabled but no scope provided","exitCode":100}}
    messages: [Multi-session enabled but no scope provided]
    keywords: [no scope provided]
    versions: [bash]
    retired: {}
    related: [E_SESSION_REQUIRED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_NOTE_REQUIRED
    summary: This project's settings demand a note when a session ends.
    causes:
      - "`cleo session end` was run without `--note`."
    exitCodes: [2]
    verdict: fix-first
    why: The note is part of the command line.
    steps:
      - text: Say where the work stands.
        command: cleo session end --note <text>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_NOTE_REQUIRED","message":"Session note required by configuration","exitCode":2}}
    messages: [Session note required by configuration]
    keywords: [end session note]
    versions: [bash]
    retired: {}
    related: [E_NOTES_REQUIRED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_RESUME_FAILED
    summary: The session is not in a state from which it can be resumed.
    causes:
      - It is still active, so there is nothing to resume.
    exitCodes: [30]
    verdict: fix-first
    why: Its state does not change by asking again.
    steps:
      - text: If it is active, just run your next command.
        command: cleo session status
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_RESUME_FAILED","message":"Session cannot be resumed (status: active). Session is already active - run your command directly.","exitCode":30}}
    messages:
      - "Session cannot be resumed (status: {session-status}). Session is already active - run your command directly."
    keywords: [resume active session]
    versions: [bash]
    retired: {}
    related: [E_SESSION_NOT_FOUND]
    sources:
      - title: lib/sessions.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/sessions.sh

  - code: E_SESSION_START_FAILED
    summary: The session was refused; the line printed above this error, or the exit code, says why.
    causes:
      - "Exit 32: another session has the same scope."
      - "Exit 34: the focus task is outside the scope."
      - "Exit 35: another session has that task in focus."
    exitCodes: [32, 34, 35]
    verdict: fix-first
    why: The scope or focus must change, or the other session must end.
    steps:
      - text: See which scopes and tasks are taken.
        command: cleo session list --status active
      - text: Look for sessions left behind by a crash.
        command: cleo session doctor
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"session","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_SESSION_START_FAILED","message":"Failed to start multi-session","exitCode":35}}
    messages: [Failed to start multi-session]
    keywords: [cannot start session]
    versions: [bash]
    retired: {}
    related: [E_SCOPE_CONFLICT, E_TASK_NOT_IN_SCOPE, E_TASK_CLAIMED]
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_AMBIGUOUS_SESSION
    summary: More than one session is active, so the command needs `--session`.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Find the ID to pass.
        command: cleo session list --status active
    commonMessages:
      - Multiple active sessions found. Use --session ID to specify which one to suspend
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_ARCHIVE_BLOCKED
    summary: Only an ended or suspended session can be archived.
    brief: true
    verdict: fix-first
    steps:
      - text: Check its status.
        command: cleo session list
    commonMessages:
      - Cannot archive session with status '{current-status}'. Only 'ended' or 'suspended' sessions can be archived.
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_ARCHIVE_FAILED
    summary: Archiving the session failed.
    brief: true
    verdict: check-first
    steps:
      - text: See whether it is still listed.
        command: cleo session list
    commonMessages: [Failed to archive session]
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_END_FAILED
    summary: Ending the session failed.
    brief: true
    verdict: check-first
    steps:
      - text: See whether it is still active.
        command: cleo session status
    commonMessages: [Failed to end session]
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_SESSION_RESUME_ACTIVE
    summary: The session is running, so it needs no resuming.
    brief: true
    verdict: stop
    steps:
      - text: Carry on in it.
        command: cleo session status
    versions: [bash]
    retired: {}
    discrepancy: This code is declared, but v0.75.0 never prints it.
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_SESSION_SUSPEND_FAILED
    summary: Suspending the session failed.
    brief: true
    verdict: check-first
    steps:
      - text: See whether it is still active.
        command: cleo session status
    commonMessages: [Failed to suspend session]
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh

  - code: E_ACTIVE_TASK_REQUIRED
    summary: The command needs a task in progress, and there is none.
    brief: true
    exitCodes: [38]
    verdict: fix-first
    steps:
      - text: Start one.
        command: cleo start <id>
    aliases: [E_CLEO_ACTIVE_TASK_REQUIRED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SESSION_CONFLICT
    summary: A new session cannot start beside the active one.
    brief: true
    exitCodes: [30]
    verdict: fix-first
    steps:
      - text: Look at the active session.
        command: cleo session status
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
