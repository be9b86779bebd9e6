formatVersion: 1
codes:
  - code: ENOENT
    summary: The file or folder does not exist.
    details: Number 2 on Linux and macOS.
    causes:
      - The path is mistyped, or relative to another working folder.
      - A folder on the way has not been created.
      - After `spawn`, the program is not on the PATH.
    verdict: fix-first
    why: The path stays missing.
    steps:
      - text: Check the path from the same folder.
        command: ls -ld <path>
      - text: If it is a program, see whether the shell finds it.
        command: command -v <program>
    example: |-
      Error: ENOENT: no such file or directory, open 'config.json'
    messages:
      - No such file or directory
      - The system cannot find the file specified
      - The system cannot find the path specified
    keywords: [file not found, missing file]
    topic: file-not-found
    related: [ENOTDIR, exit/127]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EACCES
    summary: The permissions of a file, folder or port do not allow this user access.
    details: Number 13 on Linux and macOS.
    causes:
      - The file belongs to another user, often root after a `sudo` run.
      - A script is not executable.
      - A port below 1024 needs privileges.
    verdict: fix-first
    why: Permissions do not change between runs.
    steps:
      - text: Check the owner and mode.
        command: ls -ld <path>
      - text: Compare them with who you are.
        command: id
    example: |-
      Error: EACCES: permission denied, open '/etc/shadow'
    messages: [Permission denied]
    keywords: [access denied, not allowed to write]
    topic: permission-denied
    related: [EPERM, exit/126]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EPERM
    summary: The operation needs a privilege that the process lacks.
    details: Number 1 on Linux and macOS.
    causes:
      - It changes the owner of a file, or signals another user's process.
      - A container or sandbox forbids it.
      - On Windows, another program has the file open.
    verdict: fix-first
    why: The process has the same privileges next time.
    steps:
      - text: Check who you are, and run it as a user who may.
        command: id
    example: |-
      Error: EPERM: operation not permitted, chown 'data'
    messages: [Operation not permitted]
    keywords: [needs root]
    related: [EACCES]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EEXIST
    summary: Something already exists at the path to be created.
    details: Number 17 on Linux and macOS.
    causes:
      - A folder is created twice.
      - A lock file was left by a crash.
    verdict: fix-first
    why: It is still there next time.
    steps:
      - text: See what is there, then reuse or move it.
        command: ls -ld <path>
    example: |-
      Error: EEXIST: file already exists, mkdir 'build'
    messages: [file already exists, File exists]
    keywords: [already exists]
    topic: already-exists
    related: [ENOTEMPTY]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOSPC
    summary: The disk is full, or a kernel table is.
    details: Number 28 on Linux and macOS.
    causes:
      - Logs, caches or images filled the volume.
      - It has run out of inodes.
      - On Linux, the limit on file watchers was reached.
    verdict: fix-first
    why: Space has to be freed first.
    steps:
      - text: Check the space.
        command: df -h
      - text: Check the inodes.
        command: df -i
      - text: On Linux, if the message speaks of watchers, check their limit.
        command: sysctl fs.inotify.max_user_watches
    example: |-
      Error: ENOSPC: no space left on device, write
    messages: [No space left on device]
    keywords: [disk full, out of space]
    topic: disk-full
    related: [EDQUOT]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EMFILE
    summary: The process has as many files and sockets open as it may.
    details: Number 24 on Linux and macOS.
    causes:
      - Files are opened without being closed, or all at once.
    verdict: fix-first
    why: The same work opens as many again.
    steps:
      - text: See the limit, and raise it or open fewer at a time.
        command: ulimit -n
    example: |-
      Error: EMFILE: too many open files, open 'a.txt'
    messages: [Too many open files]
    keywords: [file descriptor limit]
    related: [ENFILE]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EPIPE
    summary: The reader of a pipe or socket has gone.
    details: Number 32 on Linux and macOS.
    causes:
      - Output was piped into `head`, which is harmless.
      - The next process crashed.
    verdict: fix-first
    why: It recurs whenever the reader stops early.
    steps:
      - text: Look at why the reading side ended; its error is the real one.
    example: |-
      Error: write EPIPE
    messages: [Broken pipe]
    keywords: [broken pipe]
    related: [exit/141]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: E2BIG
    summary: The arguments and environment of a command are too long.
    brief: true
    details: Number 7 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Pass the list through `xargs` or a file.
    messages: [Argument list too long]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EAGAIN
    summary: The call would have to wait, or a limit such as that on processes was reached.
    brief: true
    details: Number 11 on Linux and 35 on macOS.
    verdict: retry
    steps:
      - text: Try again. If `fork` fails, check the limit, in bash or zsh.
        command: ulimit -u
    messages: [Resource temporarily unavailable]
    aliases: [EWOULDBLOCK]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EBADF
    summary: The program used a file descriptor that is closed, or not open for that use.
    brief: true
    details: Number 9 on Linux and macOS.
    verdict: unknown
    messages: [Bad file descriptor]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EBADMSG
    summary: A message or a file system's checksum is malformed.
    brief: true
    details: Number 74 on Linux; other systems number it differently.
    verdict: unknown
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EBUSY
    summary: The file, mount or device is in use.
    brief: true
    details: Number 16 on Linux and macOS.
    verdict: retry
    steps:
      - text: See who has it open.
        command: lsof <path>
    messages: [resource busy or locked, Device or resource busy]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ECANCELED
    summary: The operation was cancelled before it finished.
    brief: true
    details: Number 125 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Operation canceled]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ECHILD
    summary: The process waited for a child that it does not have.
    brief: true
    details: Number 10 on Linux and macOS.
    verdict: unknown
    messages: [No child processes]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EDEADLK
    summary: Taking the lock would leave two processes waiting for each other.
    brief: true
    details: Number 35 on Linux and 11 on macOS.
    verdict: retry
    steps:
      - text: Release the other locks, then try again.
    messages: [Resource deadlock avoided]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EDOM
    summary: A mathematical function was given a value outside its domain.
    brief: true
    details: Number 33 on Linux and macOS.
    verdict: unknown
    messages: [Numerical argument out of domain]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EDQUOT
    summary: This user's disk quota is used up.
    brief: true
    details: Number 122 on Linux; other systems number it differently.
    verdict: fix-first
    steps:
      - text: See the quota.
        command: quota
    messages: [Disk quota exceeded]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EFAULT
    summary: The program gave the kernel an invalid pointer.
    brief: true
    details: Number 14 on Linux and macOS.
    verdict: unknown
    messages: [bad address in system call argument, Bad address]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EFBIG
    summary: The file would pass the largest size allowed.
    brief: true
    details: Number 27 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Check the limit.
        command: ulimit -f
    messages: [File too large]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EIDRM
    summary: The shared queue, semaphore or memory was removed while in use.
    brief: true
    details: Number 43 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Identifier removed]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EILSEQ
    summary: The bytes are not valid in the character encoding in use.
    brief: true
    details: Number 84 on Linux; other systems number it differently.
    verdict: fix-first
    steps:
      - text: Check the locale.
        command: locale
    messages: [illegal byte sequence, Invalid or incomplete multibyte or wide character]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EINTR
    summary: A signal interrupted the call.
    brief: true
    details: Number 4 on Linux and macOS.
    verdict: retry
    steps:
      - text: Make the call again.
    messages: [Interrupted system call]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EINVAL
    summary: The system rejected one of the call's arguments.
    brief: true
    details: Number 22 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Check the values given to the call that the message names.
    messages: [Invalid argument]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EIO
    summary: The disk or device failed to read or write.
    brief: true
    details: Number 5 on Linux and macOS.
    verdict: check-first
    steps:
      - text: On Linux, read the kernel's log.
        command: sudo dmesg
    messages: [Input/output error]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EISDIR
    summary: The path is a folder, where a file is needed.
    brief: true
    details: Number 21 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Name a file inside it.
        command: ls <path>
    messages: [illegal operation on a directory, Is a directory]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ELOOP
    summary: Symbolic links on the path form a circle.
    brief: true
    details: Number 40 on Linux and 62 on macOS.
    verdict: fix-first
    steps:
      - text: See where the link points.
        command: ls -l <path>
    messages: [too many symbolic links encountered, Too many levels of symbolic links]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EMLINK
    summary: The file has as many hard links as the file system allows.
    brief: true
    details: Number 31 on Linux and macOS.
    verdict: unknown
    messages: [Too many links]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EMULTIHOP
    summary: A name that POSIX reserves and gives no use.
    brief: true
    details: Number 72 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Multihop attempted]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENAMETOOLONG
    summary: The path, or one name in it, is too long.
    brief: true
    details: Number 36 on Linux and 63 on macOS.
    verdict: fix-first
    steps:
      - text: Shorten it.
    messages: [File name too long]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENFILE
    summary: The whole system has run out of open files.
    brief: true
    details: Number 23 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: On Linux, check the use and the limit.
        command: cat /proc/sys/fs/file-nr
    messages: [file table overflow, Too many open files in system]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENODATA
    summary: There is no data to read; on Linux, an extended attribute is missing.
    brief: true
    details: Number 61 on Linux; other systems number it differently.
    verdict: unknown
    messages: [No data available]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENODEV
    summary: The device is absent, or cannot do this.
    brief: true
    details: Number 19 on Linux and macOS.
    verdict: unknown
    messages: [No such device]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOEXEC
    summary: The file is not a program for this machine, or is a script with no `#!` line.
    brief: true
    details: Number 8 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: See what it was built for.
        command: file <path>
    messages: [Exec format error]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOLCK
    summary: No file lock could be granted, as happens on NFS.
    brief: true
    details: Number 37 on Linux; other systems number it differently.
    verdict: unknown
    messages: [No locks available]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOLINK
    summary: The link to a remote machine was lost.
    brief: true
    details: Number 67 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Link has been severed]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOMEM
    summary: The system could not give the process more memory.
    brief: true
    details: Number 12 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: On Linux, check what is free.
        command: free -h
    messages: [not enough memory, Cannot allocate memory]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOMSG
    summary: The queue holds no message of that type.
    brief: true
    details: Number 42 on Linux; other systems number it differently.
    verdict: unknown
    messages: [No message of desired type]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOSR
    summary: STREAMS has run out of resources.
    brief: true
    details: Number 63 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Out of streams resources]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOSTR
    summary: The descriptor is not a STREAMS device.
    brief: true
    details: Number 60 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Device not a stream]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOSYS
    summary: The kernel or its sandbox does not provide this call.
    brief: true
    details: Number 38 on Linux; other systems number it differently.
    verdict: stop
    messages: [Function not implemented]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOTDIR
    summary: A part of the path that must be a folder is a file.
    brief: true
    details: Number 20 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Check each part of the path.
    messages: [Not a directory]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOTEMPTY
    summary: The folder to remove or replace still holds files.
    brief: true
    details: Number 39 on Linux and 66 on macOS.
    verdict: fix-first
    steps:
      - text: See what is in it.
        command: ls -A <path>
    messages: [Directory not empty]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOTRECOVERABLE
    summary: The state behind a robust mutex cannot be recovered.
    brief: true
    details: Number 131 on Linux; other systems number it differently.
    verdict: stop
    messages: [State not recoverable]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOTSUP
    summary: This file system or socket cannot do that.
    brief: true
    details: Number 95 on Linux; other systems number it differently.
    verdict: stop
    messages: [operation not supported on socket, Operation not supported]
    aliases: [EOPNOTSUPP]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENOTTY
    summary: The program needs a terminal, and has a pipe or file.
    brief: true
    details: Number 25 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Run it in a terminal, or use its non-interactive mode.
    messages: [Inappropriate ioctl for device]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ENXIO
    summary: The device is not there, such as `/dev/tty` in a job with no terminal.
    brief: true
    details: Number 6 on Linux and macOS.
    verdict: unknown
    messages: [No such device or address]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EOVERFLOW
    summary: A value, such as a file's size, does not fit the program's type for it.
    brief: true
    details: Number 75 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Value too large for defined data type]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EOWNERDEAD
    summary: The holder of a robust mutex died with it locked.
    brief: true
    details: Number 130 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Owner died]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ERANGE
    summary: The result is too large for its type or buffer.
    brief: true
    details: Number 34 on Linux and macOS.
    verdict: unknown
    messages: [result too large, Numerical result out of range]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EROFS
    summary: The file system is mounted read-only.
    brief: true
    details: Number 30 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Write somewhere else, or check the mount.
        command: mount
    messages: [Read-only file system]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ESPIPE
    summary: The program tried to seek in a pipe.
    brief: true
    details: Number 29 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Give it a real file.
    messages: [Illegal seek]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ESRCH
    summary: The process does not exist, and has probably ended.
    brief: true
    details: Number 3 on Linux and macOS.
    verdict: stop
    messages: [No such process]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ESTALE
    summary: The file was removed or replaced on the NFS server.
    brief: true
    details: Number 116 on Linux; other systems number it differently.
    verdict: fix-first
    steps:
      - text: Open it again by its path.
    messages: [Stale file handle]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ETIME
    summary: A timer ran out.
    brief: true
    details: Number 62 on Linux; other systems number it differently.
    verdict: unknown
    messages: [Timer expired]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: ETXTBSY
    summary: The program file is being run and written at once.
    brief: true
    details: Number 26 on Linux and macOS.
    verdict: retry
    steps:
      - text: Wait for the other process to finish.
    messages: [text file is busy, Text file busy]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html

  - code: EXDEV
    summary: A rename or hard link cannot cross file systems.
    brief: true
    details: Number 18 on Linux and macOS.
    verdict: fix-first
    steps:
      - text: Copy the file, then remove the original.
    messages: [cross-device link not permitted, Invalid cross-device link]
    sources:
      - title: POSIX errno.h
        url: https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/errno.h.html
