formatVersion: 1
codes:
  - code: resource_not_found
    summary: The CLI was told that the task, project or session does not exist.
    causes:
      - The id is mistyped, or the record was deleted.
      - The CLI points at another server.
    exitCodes: [2]
    httpStatus: [404]
    verdict: fix-first
    why: The same id is looked up each time.
    steps:
      - text: List records of the type that the message names, such as tasks.
        command: maestro task list
    cases:
      - title: a project is missing
        message: [Project with id]
        steps:
          - text: Take the id from the list.
            command: maestro project list
      - title: a session is missing
        message: [Session with id]
        steps:
          - text: Take the id from the list.
            command: maestro session list
    example: |-
      {"success":false,"error":"resource_not_found","message":"Task with id 'task_9' not found"}
    messages: [Use list commands to see available resources]
    commonMessages: [Resource not found]
    keywords: [missing record]
    versions: [cli]
    related: [NOT_FOUND]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: invalid_request
    summary: The server rejected the CLI's request as invalid.
    causes:
      - An option has a value that the server does not allow. The CLI does not pass on which.
    exitCodes: [1]
    httpStatus: [400]
    verdict: fix-first
    why: The same arguments make the same request.
    steps:
      - text: Compare the options with the help.
        command: maestro <command> --help
    example: |-
      {"success":false,"error":"invalid_request","message":"Invalid request body"}
    messages: [Check command arguments and try again]
    keywords: [bad arguments]
    versions: [cli]
    related: [VALIDATION_ERROR]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: unknown_error
    summary: The CLI failed with no code of its own, usually because no project or session is selected.
    causes:
      - Neither `--project` nor `MAESTRO_PROJECT_ID` is set.
      - The command must run inside a Maestro session.
    exitCodes: [1]
    verdict: fix-first
    why: The context has to be given first.
    steps:
      - text: Find the project's id, and pass it with `--project`.
        command: maestro project list
      - text: See what context the CLI has.
        command: maestro whoami
    example: |-
      {"success":false,"error":"unknown_error","message":"Project ID is required. Use --project or set MAESTRO_PROJECT_ID."}
    messages:
      - Project ID is required. Use --project or set MAESTRO_PROJECT_ID.
      - No project context found. Use --project <id> or set MAESTRO_PROJECT_ID.
      - No session context found. MAESTRO_SESSION_ID must be set.
    keywords: [project id required]
    versions: [cli]
    related: [no_context, no_session]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: no_session
    summary: The command works only inside a Maestro session.
    causes:
      - It was run from an ordinary terminal.
    exitCodes: [1]
    verdict: fix-first
    why: "`MAESTRO_SESSION_ID` must be set first."
    steps:
      - text: Find the session.
        command: maestro session list
      - text: Select it.
        command: export MAESTRO_SESSION_ID=<session-id>
    example: |-
      {"success":false,"error":"no_session","message":"No session context. Set MAESTRO_SESSION_ID env var."}
    messages:
      - No session context. Set MAESTRO_SESSION_ID env var.
    keywords: [no session context]
    versions: [cli]
    related: [unknown_error]
    sources:
      - title: maestro-cli/src/commands/git.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/commands/git.ts

  - code: connection_refused
    summary: The CLI found no Maestro server at its address.
    causes:
      - The server is not running, or is still starting.
      - It listens on another port than the default, 4567.
    exitCodes: [3]
    verdict: retry
    why: It works as soon as the server is up.
    steps:
      - text: Start the server from its checkout.
        command: cd maestro-server && npm run dev
      - text: If it runs elsewhere, give its address. `details.server` may show the default whatever was used.
        command: maestro --server <url> status
    example: |-
      {"success":false,"error":"connection_refused","message":"Cannot connect to Maestro Server"}
    messages: [Cannot connect to Maestro Server]
    keywords: [server not running, cannot connect]
    versions: [cli]
    topic: connection-refused
    related: [network_error, errno/ECONNREFUSED]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: permission_denied
    summary: The server answered the CLI with 403.
    brief: true
    exitCodes: [4]
    httpStatus: [403]
    verdict: stop
    steps:
      - text: See which session and role you have.
        command: maestro whoami
    messages: [Check your access permissions]
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: server_error
    summary: The server answered 500 to each of the CLI's tries.
    brief: true
    exitCodes: [1]
    httpStatus: [500]
    verdict: retry
    steps:
      - text: Check the server, and read its console.
        command: maestro status
    messages: [Check server logs or try again later]
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: http_error
    summary: The server answered with a status that the CLI has no name for; `details.status` has it.
    brief: true
    exitCodes: [1]
    verdict: unknown
    commonMessages:
      - HTTP {status} error
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: network_error
    summary: The CLI could not resolve the server's name, or timed out connecting.
    brief: true
    exitCodes: [3]
    verdict: retry
    steps:
      - text: Check the address.
        command: maestro --server <url> status
    messages: [Check your network connection and server URL]
    commonMessages: [Network connection failed]
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: spawn_failed
    summary: An unused name for an agent that fails to start.
    brief: true
    exitCodes: [5]
    verdict: unknown
    commonMessages: [Claude spawn failed]
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/errors.ts

  - code: no_context
    summary: "`maestro status` needs a project."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Name one.
        command: maestro --project <id> status
    commonMessages:
      - No project context.
    versions: [cli]
    sources:
      - title: maestro-cli/src/index.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/index.ts

  - code: status_failed
    summary: "`maestro status` could not fetch the project's tasks and sessions."
    brief: true
    exitCodes: [1]
    verdict: unknown
    steps:
      - text: Check that the server answers.
        command: maestro project list
    versions: [cli]
    sources:
      - title: maestro-cli/src/index.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/index.ts

  - code: missing_task_id
    summary: The command needs a task, and neither an argument nor the session gives one.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Find the id to pass.
        command: maestro task list
    commonMessages: [No task ID provided and no task context available]
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/validation.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/validation.ts

  - code: invalid_task_id
    summary: That is not in the form of a task id.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Copy the id from the list.
        command: maestro task list
    commonMessages:
      - "Invalid task ID format: {id}"
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/validation.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/validation.ts

  - code: invalid_status
    summary: An unused name for an unknown task status.
    brief: true
    exitCodes: [1]
    verdict: unknown
    commonMessages:
      - "Invalid status: {status}"
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/validation.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/validation.ts

  - code: invalid_priority
    summary: An unused name for an unknown priority.
    brief: true
    exitCodes: [1]
    verdict: unknown
    commonMessages:
      - "Invalid priority: {priority}"
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/validation.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/validation.ts

  - code: missing_required_field
    summary: An unused name for an empty required value.
    brief: true
    exitCodes: [1]
    verdict: unknown
    commonMessages:
      - "Missing required field: {field}"
    versions: [cli]
    sources:
      - title: maestro-cli/src/utils/validation.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-cli/src/utils/validation.ts
