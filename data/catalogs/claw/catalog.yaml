formatVersion: 1
id: claw
name: Claw Code
summary: A coding agent, shipped as a Rust binary and a Python harness.
homepage: https://github.com/ultraworkers/claw-code
programs: [claw, python3 -m src.main, python -m src.main]
claimsCodes: never
categories:
  - id: usage
    name: Usage
  - id: session
    name: Session
  - id: filesystem
    name: Filesystem
  - id: internal
    name: Internal
  - id: timeout
    name: Timeout
  - id: auth
    name: Auth
  - id: api
    name: Model provider
  - id: unsupported
    name: Unsupported
  - id: extensions
    name: Extensions
  - id: config
    name: Config
versions:
  - id: spec
    name: The error handling guide
  - id: python
    name: Python harness, April 2026
  - id: rust-v1
    name: Rust, April 2026
  - id: rust-head
    name: Rust, August 2026
structuredOutput: Pass `--output-format json`. The current Rust binary also reads `CLAW_OUTPUT_FORMAT`, and prints the JSON on stdout; the April one used stderr. The Python harness has the flag only on the guide's branch, not on main.
guide:
  - title: Text and JSON exit differently
    body: In the Python harness, bad arguments exit 2 in text mode and 1 in JSON mode. Since a timeout also exits 2, only JSON mode lets a script tell them apart.
  - title: Flat and nested envelopes
    body: In the flat envelope `error` is a string, and `kind` stands beside it. In the nested one `error` is an object that holds `kind`. The guide calls the nested form a future 2.0, but the Python harness prints it now, labelled `1.0`. The current Rust binary puts the code in `error_kind`, and its `kind` may name a subsystem instead.
  - title: Reusing a session after a timeout
    body: Reuse it only if `final_cancel_observed` is true. If it is false on a timeout, the turn may still be running, so start a fresh session. A run that did not time out always has it false.
  - title: Kinds that are not Claw's
    body: "`subprocess_timeout`, `parse_failure` and `unexpected_exit_code` come from the sample wrapper in the guide: the process did not end in time, its output was not JSON, or it had an exit code above 2."
exitTables:
  - id: json
    title: JSON mode
    rows:
      - exit: 0
        meaning: Success. A few Rust errors also exit 0, such as `diff` outside Git.
      - exit: 1
        meaning: A failure, including bad arguments.
      - exit: 2
        meaning: "Python: a timeout. Rust: a slash command failed under `--resume`."
  - id: text
    title: Text mode
    rows:
      - exit: 1
        meaning: A failure other than those below.
      - exit: 2
        meaning: "Python: bad arguments, or a timeout."
sources:
  - title: ERROR_HANDLING.md
    url: https://github.com/ultraworkers/claw-code/blob/03a99b91/ERROR_HANDLING.md
credit: Model-written from Claw Code's source and error handling guide.
