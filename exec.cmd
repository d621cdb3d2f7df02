@rem The npm scripts use exec, so that a signal sent to npm reaches the hub and not just a shell.
@rem Windows has no exec, and finds this file in its place.
@%*
