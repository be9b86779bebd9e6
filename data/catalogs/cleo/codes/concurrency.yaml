formatVersion: 1
codes:
  - code: E_CHECKSUM_MISMATCH
    summary: The data has changed since its checksum was stored.
    causes:
      - An export package was edited or damaged before import.
      - Another process changed the task data.
    exitCodes: [6, 20]
    verdict: check-first
    why: Someone else may have written to it, so look before you write over them.
    steps:
      - text: For an import, export the package again from its source.
      - text: For the project's own data, check it.
        command: cleo validate
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_CHECKSUM_MISMATCH","message":"Export package checksum verification failed. Package may be corrupted or tampered with.","exitCode":6}}
    commonMessages:
      - Export package checksum verification failed. Package may be corrupted or tampered with.
    aliases: [E_CLEO_CHECKSUM_MISMATCH]
    keywords: [integrity check failed, tampered export]
    versions: [spec, bash, current]
    related: [E_VALIDATION_CHECKSUM, E_CONCURRENT_MODIFICATION]
    sources:
      - title: scripts/import-tasks.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/import-tasks.sh

  - code: E_CONCURRENT_MODIFICATION
    summary: Another process wrote the same data while this command was running.
    causes:
      - Two agents are working in one project.
    exitCodes: [21]
    verdict: retry
    why: A new run starts from the other writer's result.
    steps:
      - text: See what the other writer did, then run the command again.
        command: cleo show <id>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_CONCURRENT_MODIFICATION","message":"File was modified concurrently","exitCode":21}}
    aliases: [E_CLEO_CONCURRENT_MOD]
    keywords: [race, two agents writing]
    versions: [spec, bash, current]
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The current CLEO has it too. The example is therefore made up.
    topic: version-conflict
    related: [E_LOCK_TIMEOUT, E_CHECKSUM_MISMATCH]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_ID_COLLISION
    summary: The ID that CLEO chose for a new task is already in use.
    causes:
      - The ID counter fell behind after a merge or a restore.
      - One ID stands in both the live list and the archive.
    exitCodes: [6, 22]
    verdict: fix-first
    why: The counter gives the same ID until it is repaired.
    steps:
      - text: Compare the counter with the highest ID.
        command: cleo sequence check
      - text: Move it past that ID.
        command: cleo sequence repair
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_ID_COLLISION","message":"Generated ID T042 already exists in archive","exitCode":6}}
    messages:
      - "Data corruption: {collision-count} task ID(s) exist in both todo.json and archive"
    commonMessages:
      - Generated ID {id} already exists in {collision-location}
    aliases: [E_CLEO_ID_COLLISION]
    keywords: [duplicate id, sequence counter]
    versions: [spec, bash, current]
    related: [E_TASK_ALREADY_EXISTS]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_LOCK_TIMEOUT
    summary: Another process held a lock on one of CLEO's files for longer than the command would wait.
    details: |
      By default the current CLEO tries three more times within about a second, and takes over a lock that has not been refreshed for 10 seconds. The bash CLEO gives this code only from `cleo analyze --wait-for-locks`, which waits 30 seconds by default; a write that times out there is reported as `E_FILE_WRITE_ERROR`.
    causes:
      - Several agents or terminals are writing to the project at once.
      - A CLEO process has hung, or was killed a moment ago, while holding the lock.
    exitCodes: [7]
    verdict: retry
    why: The lock is released when the other process finishes.
    steps:
      - text: Let the other CLEO command finish, then run this one again.
      - text: If it keeps happening, look for a CLEO process that has hung.
        command: pgrep -fl cleo
      - text: In the bash CLEO, see which locks are held.
        command: cleo analyze --show-locks
    example: |
      {"$schema":"https://cleo-dev.com/schemas/v1/output.schema.json","_meta":{"format":"json","command":"analyze","version":"0.75.0","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_LOCK_TIMEOUT","message":"Timeout waiting for locks to release","timeout":30}}
    messages:
      - 'Failed to acquire lock: {folder}.cleo/{file}'
    commonMessages:
      - 'Failed to acquire lock: {path}'
      - Timeout waiting for locks to release
    aliases: [E_CLEO_LOCK_TIMEOUT]
    keywords: [file busy, parallel agents, stale lock, hangs then fails]
    versions: [bash, current]
    topic: lock-held
    related: [E_LOCK_FAILED, E_FILE_WRITE_ERROR, E_CONCURRENT_MODIFICATION]
    sources:
      - title: scripts/analyze.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/analyze.sh
      - title: packages/core/src/store/lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/store/lock.ts

  - code: E_LOCK_FAILED
    summary: CLEO could not lock, or could not append to, its task, manifest or metrics file.
    details: |
      The bash CLEO exits 7 for the task file and 8 for the research manifest and metrics. That 8 is unrelated to the configuration error of the same number. The current CLEO uses the code only when appending session metrics fails, where no lock is involved.
    causes:
      - Another process is holding the task file.
      - The lock file or the file being appended to is not writable.
      - The disk is full.
    exitCodes: [7, 8]
    verdict: retry
    why: A lock held by another process clears when that process ends; a write fault does not.
    steps:
      - text: Run it again once other CLEO commands have finished.
      - text: If it fails at once every time, check that you can write to the project's files.
        command: ls -lR .cleo
      - text: Check for a full disk.
        command: df -h .
    cases:
      - title: session metrics could not be appended
        message:
          - Failed to append session metrics
        verdict: fix-first
        why: The write itself failed, so waiting does not help.
        steps:
          - text: Check that you can write to the metrics files.
            command: ls -lR .cleo
          - text: Check for a full disk.
            command: df -h .
    example: |
      {"_meta":{"command":"research-manifest","operation":"append"},"success":false,"error":{"code":"E_LOCK_FAILED","message":"Failed to acquire lock or write to manifest","exitCode":8}}
    messages:
      - Failed to acquire lock on todo file
      - Failed to acquire lock for compliance metrics
    commonMessages:
      - Failed to acquire lock or write to manifest
      - Failed to acquire lock for global metrics
      - Failed to append session metrics
    keywords: [flock, cannot acquire, manifest append]
    versions: [bash, current]
    related: [E_LOCK_TIMEOUT, E_FILE_ERROR]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh
      - title: lib/research-manifest.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/research-manifest.sh
      - title: lib/compliance-check.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/compliance-check.sh
      - title: lib/metrics-aggregation.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/metrics-aggregation.sh
      - title: packages/core/src/metrics/aggregation.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/metrics/aggregation.ts

  - code: E_CONFLICT_VERSION
    summary: The data changed after the caller read it.
    brief: true
    exitCodes: [7]
    verdict: retry
    steps:
      - text: Read it again, then repeat the change.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_RETRYABLE
    summary: CLEO marks this failure as temporary.
    brief: true
    exitCodes: [7]
    verdict: retry
    steps:
      - text: Run the same command again after a moment.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_WRITE_CONTENTION
    summary: Other writers kept the database locked for longer than CLEO waits.
    brief: true
    exitCodes: [7]
    verdict: retry
    steps:
      - text: Run it again with fewer agents writing at once.
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts
