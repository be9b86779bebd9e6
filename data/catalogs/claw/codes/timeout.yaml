formatVersion: 1
codes:
  - code: timeout
    summary: A turn ran out of time and was asked to stop.
    causes:
      - "`--timeout-seconds` is too short for the prompt."
      - The turn hung.
    exitCodes: [2]
    verdict: check-first
    why: Whether the session can be reused depends on `final_cancel_observed`, which only JSON output shows.
    steps:
      - text: Run it in a fresh session, with more time and JSON output.
        command: python3 -m src.main turn-loop <prompt> --timeout-seconds <seconds> --output-format json
    cases:
      - title: the engine saw the cancellation
        when:
          /final_cancel_observed: true
        verdict: retry
        why: The turn stopped cleanly, so the session is safe to reuse.
        steps:
          - text: Run it again with more time. The session may be reused.
            command: python3 -m src.main turn-loop <prompt> --timeout-seconds <seconds>
      - title: the engine did not see the cancellation
        when:
          /final_cancel_observed: false
        verdict: fix-first
        why: The turn may still be running, so the session must not be reused.
        steps:
          - text: Leave this session, and start a fresh one with more time.
            command: python3 -m src.main turn-loop <prompt> --timeout-seconds <seconds>
    example: |-
      {"final_stop_reason":"timeout","final_cancel_observed":true}
    messages:
      - Wall-clock timeout exceeded before turn completed.
      - stop_reason=timeout
    keywords: [took too long, wedged session, cancel observed]
    versions: [spec, python]
    discrepancy: 'The specification lists it as a kind. It is never printed as one: a timeout is a result with `final_stop_reason: "timeout"`, and only from the Python harness.'
    topic: timeout
    sources:
      - title: src/main.py
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/src/main.py
