formatVersion: 1
codes:
  - code: CONNECTION_REFUSED
    summary: The tool reached the host, but nothing accepted the connection on that port.
    causes:
      - The service is stopped or still starting.
      - The host or port is wrong.
    exitCodes: [12]
    verdict: retry
    why: Nothing was changed, and it works once the service is up.
    backoff: double the wait each time, up to 5 minutes
    steps:
      - text: See whether the port is open.
        command: nc -vz <host> <port>
      - text: Start the service or correct the address, then run the command again.
    example: |-
      {"ok":false,"data":null,"error":{"code":"CONNECTION_REFUSED","message":"Nothing is listening at db.example.com, port 5432.","suggestion":"Start the database."},"warnings":[],"meta":{"duration_ms":12}}
    keywords: [cannot connect, database down]
    topic: connection-refused
    related: [UNAVAILABLE, errno/ECONNREFUSED]
    sources:
      - title: requirements/c-013-error-responses-include-code-and-message.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-013-error-responses-include-code-and-message.md

  - code: AUTH_TOKEN_EXPIRED
    summary: The saved token is no longer valid.
    causes:
      - The token has reached the end of its life.
    exitCodes: [8]
    verdict: fix-first
    why: It stays expired until you sign in again.
    steps:
      - text: Run the login command that `suggestion` gives, or find it in the help.
        command: <tool> --help
    example: |-
      {"ok":false,"data":null,"error":{"code":"AUTH_TOKEN_EXPIRED","message":"The token has expired.","suggestion":"Sign in again."},"warnings":[],"meta":{"duration_ms":12}}
    keywords: [token expired, session expired, log in again]
    topic: expired-credentials
    related: [CREDENTIALS_EXPIRED]
    sources:
      - title: requirements/c-013-error-responses-include-code-and-message.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-013-error-responses-include-code-and-message.md

  - code: DISK_FULL
    summary: The command ran out of disk space.
    causes:
      - Logs, caches or the command's own output filled the volume.
    exitCodes: [3]
    verdict: check-first
    why: Steps before the failure may have been completed.
    steps:
      - text: Find the full volume, and free some space.
        command: df -h
      - text: See which steps were completed, and run the rest.
    example: |-
      {"ok":false,"data":null,"error":{"code":"DISK_FULL","message":"The disk filled up during the migration.","suggestion":"Free some space."},"warnings":[],"meta":{"duration_ms":12}}
    keywords: [no space left]
    topic: disk-full
    related: [errno/ENOSPC, PARTIAL_FAILURE]
    sources:
      - title: requirements/c-008-multi-step-commands-emit-step-manifest.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-008-multi-step-commands-emit-step-manifest.md

  - code: LOCK_HELD
    summary: Another process holds a lock that the command needs.
    causes:
      - A second run of the tool is in progress.
    verdict: retry
    why: The lock is free once that process finishes.
    steps:
      - text: Wait for `retry_after_ms`, then run it again.
      - text: If it never clears, look for the other process.
        command: pgrep -fl <tool>
    example: |-
      {"ok":false,"data":null,"error":{"code":"LOCK_HELD","message":"Another run holds the lock.","suggestion":"Wait for it to finish."},"warnings":[],"meta":{"duration_ms":12}}
    keywords: [locked by another process]
    topic: lock-held
    sources:
      - title: requirements/f-033-lock-acquisition-with-timeout-and-retry-after-ms.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-033-lock-acquisition-with-timeout-and-retry-after-ms.md

  - code: RATE_LIMIT_EXCEEDED
    summary: An API's quota of calls for this period is used up.
    brief: true
    verdict: retry
    steps:
      - text: Wait for `retry_after_ms`, then send the same call.
    sources:
      - title: requirements/c-014-error-responses-include-retryable-and-retry-after-.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-014-error-responses-include-retryable-and-retry-after-.md

  - code: OPERATION_TIMEOUT
    summary: The command passed its own time limit.
    brief: true
    verdict: check-first
    steps:
      - text: Unless `retryable` is true, check what it did before you run it again.
    sources:
      - title: requirements/c-014-error-responses-include-retryable-and-retry-after-.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-014-error-responses-include-retryable-and-retry-after-.md

  - code: ALREADY_EXISTS
    summary: The resource to be created is there already, and `conflict_id` may name it.
    brief: true
    verdict: stop
    steps:
      - text: If it is the one that you wanted, carry on with it.
    sources:
      - title: requirements/c-028-already-exists-response-pattern.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/c-028-already-exists-response-pattern.md

  - code: INVALID_ARGUMENT
    summary: A flag's value failed validation before anything ran.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Correct it.
        command: <tool> <command> --help
    sources:
      - title: requirements/f-002-exit-code-2-reserved-for-validation-failures.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-002-exit-code-2-reserved-for-validation-failures.md

  - code: INPUT_REQUIRED
    summary: The command wanted to ask a question, and there is no terminal.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Give the answer as a flag.
        command: <tool> <command> --help
    sources:
      - title: requirements/f-009-non-interactive-mode-auto-detection.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-009-non-interactive-mode-auto-detection.md

  - code: CANCELLED
    summary: The command was stopped by SIGTERM part of the way through.
    brief: true
    exitCodes: [143]
    verdict: check-first
    steps:
      - text: Check what it had finished before you run it again.
    sources:
      - title: requirements/f-013-sigterm-handler-installation.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-013-sigterm-handler-installation.md

  - code: CONNECTION_FAILED
    summary: A network connection could not be made; `network_context` shows the URL and proxy.
    brief: true
    verdict: retry
    steps:
      - text: Check the proxy and certificate settings shown, then try again.
    sources:
      - title: requirements/f-037-network-error-context-block.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-037-network-error-context-block.md

  - code: INVALID_AGENT_INPUT
    summary: An argument has a pattern that the tool refuses, such as `../`; `rejected_pattern` names it.
    brief: true
    verdict: fix-first
    steps:
      - text: Pass the plain id or path, with no traversal or encoding.
    sources:
      - title: requirements/f-045-agent-hallucination-input-pattern-rejection.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-045-agent-hallucination-input-pattern-rejection.md

  - code: INTERACTIVE_BLOCKED
    summary: The tool tried to read from a prompt, and there is no terminal.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Give the input as flags.
        command: <tool> <command> --help
    sources:
      - title: requirements/f-047-repl-mode-prohibition-in-non-tty-context.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-047-repl-mode-prohibition-in-non-tty-context.md

  - code: REPL_MODE_PROHIBITED
    summary: The tool would have opened an interactive shell, and there is no terminal.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Name a subcommand.
        command: <tool> --help
    sources:
      - title: requirements/f-047-repl-mode-prohibition-in-non-tty-context.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-047-repl-mode-prohibition-in-non-tty-context.md

  - code: STDIN_TOO_LARGE
    summary: More was piped in than the tool accepts on standard input.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Put it in a file.
        command: <tool> <command> --input-file <path>
    sources:
      - title: requirements/f-054-stdin-payload-size-cap-with-input-file-fallback.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-054-stdin-payload-size-cap-with-input-file-fallback.md

  - code: EDITOR_REQUIRED
    summary: The command would have opened an editor, and there is no terminal.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Use a flag from `alternatives`, such as `--message`.
    sources:
      - title: requirements/f-055-editor-and-visual-no-op-in-non-tty-mode.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-055-editor-and-visual-no-op-in-non-tty-mode.md

  - code: INVALID_JSON
    summary: A JSON argument does not parse, even leniently.
    brief: true
    verdict: fix-first
    steps:
      - text: Send `corrected_input` if the error has one, or mend the JSON.
    sources:
      - title: requirements/f-059-json5-input-normalization.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-059-json5-input-normalization.md

  - code: SYMLINK_LOOP
    summary: Walking the folders led round a circle of symbolic links.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Do not follow links.
        command: <tool> <command> --no-follow-symlinks
    sources:
      - title: requirements/f-061-symlink-loop-detection-in-traversal-utilities.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-061-symlink-loop-detection-in-traversal-utilities.md

  - code: CREDENTIALS_EXPIRED
    summary: The access token has expired and must be refreshed.
    brief: true
    exitCodes: [8]
    verdict: fix-first
    steps:
      - text: Run the envelope's `fix_command` or `refresh_command`, then repeat the call.
    sources:
      - title: requirements/f-063-credential-expiry-structured-error.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-063-credential-expiry-structured-error.md

  - code: UNAUTHENTICATED
    summary: No credentials were presented at all.
    brief: true
    exitCodes: [8]
    verdict: fix-first
    steps:
      - text: Run the login command that the error gives.
    sources:
      - title: requirements/f-063-credential-expiry-structured-error.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-063-credential-expiry-structured-error.md

  - code: INIT_REQUIRED
    summary: The tool has to be set up before its first use.
    brief: true
    verdict: fix-first
    steps:
      - text: Set it up.
        command: <tool> init
    sources:
      - title: requirements/f-076-first-run-init-isolation.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-076-first-run-init-isolation.md

  - code: NETWORK_ERROR
    summary: A network call failed; `retries_exhausted` shows that the tool has already tried again.
    brief: true
    verdict: unknown
    sources:
      - title: requirements/f-078-retry-count-in-response-meta.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/f-078-retry-count-in-response-meta.md

  - code: STREAMING_NOT_SUPPORTED
    summary: This command cannot stream its output.
    brief: true
    verdict: fix-first
    steps:
      - text: Leave out `--stream`.
    sources:
      - title: requirements/o-004-output-jsonl-stream-flag.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-004-output-jsonl-stream-flag.md

  - code: EMPTY_STDIN
    summary: The command was to read an id from standard input, and got nothing.
    brief: true
    verdict: fix-first
    steps:
      - text: Check that the command before the pipe printed one.
    sources:
      - title: requirements/o-006-stdin-as-id-source.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-006-stdin-as-id-source.md

  - code: CONFIRMATION_REQUIRED
    summary: The command destroys data, and will not run unconfirmed.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Check what it would affect, then add `--confirm-destructive`.
    sources:
      - title: requirements/o-021-confirm-destructive-flag.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-021-confirm-destructive-flag.md

  - code: WARNINGS_AS_ERRORS
    summary: The command gave warnings, and `--warnings-as-errors` made them a failure.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Read `warnings`, and check whether the work was done.
    sources:
      - title: requirements/o-025-warnings-as-errors-flag.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-025-warnings-as-errors-flag.md

  - code: DEPTH_EXCEEDED
    summary: The folders are nested deeper than the walk is allowed to go.
    brief: true
    exitCodes: [4]
    verdict: fix-first
    steps:
      - text: Raise the limit.
        command: <tool> <command> --max-depth <depth>
    sources:
      - title: requirements/o-040-no-follow-symlinks-flag-for-traversal-commands.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-040-no-follow-symlinks-flag-for-traversal-commands.md

  - code: AUTH_ERROR
    summary: The credential lacks scopes that the command needs.
    brief: true
    verdict: fix-first
    steps:
      - text: Use a credential with the scopes that the error lists.
    sources:
      - title: requirements/o-047-tool-check-permissions-built-in-command.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-047-tool-check-permissions-built-in-command.md

  - code: VALIDATION_FAILED
    summary: A request, such as one line of a batch, failed validation and was not run.
    brief: true
    verdict: fix-first
    steps:
      - text: Correct that request, and send only it again.
    sources:
      - title: requirements/o-050-tool-exec-built-in-command.md
        url: https://github.com/cli-agent-spec/cli-agent-spec/blob/6e163a82/requirements/o-050-tool-exec-built-in-command.md
