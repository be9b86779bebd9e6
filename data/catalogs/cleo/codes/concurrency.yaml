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
    summary: CLEO stopped waiting for a lock that another process holds.
    causes:
      - Several agents are writing at once.
      - A CLEO process has hung.
    exitCodes: [7]
    verdict: retry
    why: The lock is free once the other process finishes.
    steps:
      - text: Wait a moment and run it again.
      - text: If it keeps happening, look for the process.
        command: pgrep -fl cleo
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_LOCK_TIMEOUT","message":"Failed to acquire lock on .cleo/todo.json (timeout after 30s)","exitCode":7}}
    commonMessages:
      - Failed to acquire lock on {file} (timeout after {n}s)
      - "Failed to acquire lock: {file-path}"
    aliases: [E_CLEO_LOCK_TIMEOUT]
    keywords: [locked, lock held]
    versions: [bash, current]
    topic: lock-held
    related: [E_LOCK_FAILED, E_WRITE_CONTENTION]
    sources:
      - title: scripts/analyze.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/analyze.sh

  - code: E_LOCK_FAILED
    summary: CLEO did not get the lock on a data file.
    brief: true
    exitCodes: [7, 8]
    verdict: retry
    steps:
      - text: See who else is working, then try again.
        command: cleo session list
    versions: [bash, current]
    sources:
      - title: lib/compliance-check.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/compliance-check.sh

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
