formatVersion: 1
id: exit-status
name: Exit status
kind: phrase
role: exit-status
summary: How CI systems, shells and runtimes report the end of a process.
phrases:
  - with exit code {code}
  - with exit status {code}
  - exited with code {code}
  - exited with status {code}
  - exited with {code}
  - exit status {code}
  - "non-zero code: {code}"
  - "] Error {code}"
  - returned exit code {code}
  - with signal {code}
  - by signal {code}
  - Exited ({code})
  - exited, status={code}
  - "signal: {number}, {code}"
  - ": {wording}"
  - "{wording} (core dumped)"
phrasesInErrors:
  - exit code {code}
  - "exit code: {code}"
  - "exit status: {code}"
  - exit {code}
  - (exit={code})
  - "{wording}"
example: |-
  Error: Process completed with exit code 137.
