formatVersion: 1
codes:
  - code: E_FILE_NOT_FOUND
    summary: A file that the command needs is missing, most often `.cleo/todo.json`.
    causes:
      - You are not in the project's root folder.
      - The project was never initialised.
      - The path of a file to import is wrong.
    exitCodes: [1, 3, 4]
    verdict: fix-first
    why: The file will still be missing.
    steps:
      - text: If the message names a file of your own, correct its path. Otherwise go to the folder that holds `.cleo`.
      - text: If this folder should be a new project, set it up.
        command: cleo init
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_FILE_NOT_FOUND","message":".cleo/todo.json not found. Run 'cleo init' to initialize.","exitCode":4}}
    messages:
      - "{file} not found. Run 'cleo init' to initialize."
      - "Todo file not found: {todo-file}"
      - No todo.json found in {cleo-dir}
    commonMessages:
      - No files were backed up
      - COMMANDS-INDEX.json not found
      - "Config file not found: {config-file}"
      - "Template file not found: {template-file}"
      - "File not found: {todowrite-input}"
      - "Log file not found: {hist-log-file}"
      - "Export file not found: {file}"
      - Templates directory not found at {cleo-home}/templates/ or {script-dir}/../templates/
      - No migration backups found
      - "Backup not found: {backup-id}"
      - No migration backups found in {backups-dir}
      - Backup metadata not found
      - Migration failed - metadata not created
      - "New backup directory not found: {new-backup-dir}"
      - "No backups found in new location: {new-backup-dir}"
      - Sessions file not found
      - "{archive-file} not found - no archived tasks to restore"
    keywords: [todo.json missing, no project here]
    versions: [spec, bash]
    retired: {}
    topic: file-not-found
    related: [E_NOT_INITIALIZED]
    sources:
      - title: scripts/archive.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/archive.sh

  - code: E_FILE_READ_ERROR
    summary: A file exists, but CLEO may not read it.
    causes:
      - The export file given to `cleo import-tasks` belongs to another user.
    exitCodes: [3]
    verdict: fix-first
    why: Its permissions do not change between runs.
    steps:
      - text: Check the file's owner and mode.
        command: ls -l <file>
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_FILE_READ_ERROR","message":"Cannot read export file: tasks.json","exitCode":3}}
    commonMessages:
      - "Cannot read export file: {file}"
    keywords: [unreadable file]
    versions: [spec, bash]
    retired:
      replacedBy: [E_FILE_ERROR]
    topic: read-failed
    related: [E_FILE_PERMISSION, errno/EACCES]
    sources:
      - title: scripts/import-tasks.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/import-tasks.sh

  - code: E_FILE_WRITE_ERROR
    summary: CLEO could not save one of its data files.
    causes:
      - Another CLEO process held the lock for 30 seconds; a line above the error then says so.
      - The `.cleo` folder is read-only, or the disk is full.
    exitCodes: [1, 3]
    verdict: check-first
    why: A command that writes several files may have saved some of them.
    steps:
      - text: Check that the data is still consistent.
        command: cleo validate
      - text: Look for another CLEO process, and let it finish.
        command: pgrep -fl cleo
      - text: If there is none, check the free space.
        command: df -h .cleo
    cases:
      - title: another process holds the lock
        message: [acquire lock]
        verdict: retry
        why: Nothing is written without the lock, and it is free once the other process ends.
        steps:
          - text: Look for the other CLEO process, let it finish, and run the command again.
            command: pgrep -fl cleo
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_FILE_WRITE_ERROR","message":"Failed to write todo file","exitCode":3}}
    messages:
      - Failed to write todo file
      - Failed to generate todo update
      - Failed to save todo file with locking
      - Failed to set focus
      - Failed to clear focus
      - Failed to update session note
      - Failed to save todo file
    commonMessages:
      - Could not acquire lock for atomic write
      - "Failed to save JSON to: {file}"
      - Failed to generate archive update
      - Failed to generate log update
      - Failed to save archive file with locking
      - Failed to save log file with locking
      - Failed to create compressed archive
      - Failed to update config
      - Failed to write export package
      - Failed to update task statuses
      - Failed to update next action
      - Failed to create safety backup - aborting reinitialize
      - Failed to create backup
      - Migration failed
      - Failed to create safety backup
      - Rollback completed with {restore-errors} errors
      - Failed to rename phase
      - Failed to write updated file
      - Failed to create backup before phase deletion
      - Failed to write changes
      - "Failed to create target directory: {target-dir}"
      - "Failed to copy directory contents: {source-path}"
      - "Failed to copy file: {source-path}"
      - Failed to remove legacy directory
      - Failed to start session
      - Failed to end session
    keywords: [cannot save, todo.json locked]
    versions: [spec, bash]
    retired:
      replacedBy: [E_FILE_ERROR]
    topic: write-failed
    related: [E_LOCK_TIMEOUT, E_FILE_PERMISSION]
    sources:
      - title: scripts/archive.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/archive.sh

  - code: E_FILE_PERMISSION
    summary: The operating system denied CLEO access to a file.
    causes:
      - CLEO was once run with `sudo`, which left files owned by root.
    verdict: fix-first
    why: Permissions do not change between runs.
    steps:
      - text: Check who owns the data files.
        command: ls -la .cleo
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_FILE_PERMISSION","message":"Permission denied: .cleo/todo.json","exitCode":1}}
    keywords: [access denied]
    versions: [spec, bash]
    retired: {}
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The example is therefore made up. The specification gives exit 4 for denied permission. CLEO uses 3 for file failures.
    topic: permission-denied
    related: [E_FILE_WRITE_ERROR, errno/EACCES]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_BACKUP_FAILED
    summary: CLEO could not copy its data files to a backup.
    brief: true
    exitCodes: [1, 3]
    verdict: fix-first
    steps:
      - text: See which backups exist, then check the disk space.
        command: cleo backup --list
    versions: [bash]
    retired: {}
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_CASCADE_SAVE_FAILED
    summary: A subtree was cancelled in memory, but saving it failed.
    brief: true
    exitCodes: [18]
    verdict: check-first
    steps:
      - text: Check what is on disk.
        command: cleo validate
    versions: [bash]
    retired: {}
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh

  - code: E_FILE_ERROR
    summary: A read or write of a CLEO file failed.
    brief: true
    exitCodes: [3]
    verdict: check-first
    steps:
      - text: Check the installation and its files.
        command: cleo doctor
    messages:
      - "Todo file not found: {todo-file}"
    commonMessages:
      - Manifest sync failed
      - Failed to install skill from SkillsMP
      - Failed to install skill
      - Failed to save changes
      - "Atomic write failed: {file-path}"
      - "Failed to read: {file-path}"
      - "Cannot backup: source file not found: {file-path}"
      - "Backup failed for: {file-path}"
    aliases: [E_CLEO_FILE_ERROR]
    versions: [bash, current]
    sources:
      - title: scripts/skills.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/skills.sh

  - code: E_FILE_WRITE_FAILED
    summary: A changed file was not stored.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Check the installation and its files.
        command: cleo doctor
    versions: [bash, current]
    sources:
      - title: scripts/phase.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/phase.sh

  - code: E_ORPHAN_SAVE_FAILED
    summary: The children were detached, but the result was not saved.
    brief: true
    exitCodes: [18]
    verdict: check-first
    steps:
      - text: Check what is on disk.
        command: cleo validate
    versions: [bash]
    retired: {}
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh

  - code: E_RESTORE_FAILED
    summary: A task or backup could not be restored.
    brief: true
    exitCodes: [3]
    verdict: check-first
    steps:
      - text: Check the state of the data.
        command: cleo validate
    commonMessages:
      - "Failed to restore from archive: {restore-error}"
    versions: [bash, current]
    sources:
      - title: scripts/uncancel.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/uncancel.sh

  - code: E_WRITE_FAILED
    summary: A write to disk failed.
    brief: true
    exitCodes: [3]
    verdict: check-first
    steps:
      - text: Check the installation and its files.
        command: cleo doctor
    commonMessages: [Failed to reset config file, Failed to reset config section]
    versions: [bash, current]
    sources:
      - title: scripts/config.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/config.sh

  - code: E_LIST_FAILED
    summary: Reading a list of records failed.
    brief: true
    exitCodes: [3]
    verdict: unknown
    steps:
      - text: Check the project's health.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_READ_FAILED
    summary: A read from disk failed.
    brief: true
    exitCodes: [3]
    verdict: unknown
    steps:
      - text: Check the installation and its files.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
