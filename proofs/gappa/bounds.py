#!/usr/bin/python3
"""Proves rounding bounds with Gappa, for the operations that the headers really perform."""

import argparse
import subprocess
import sys
from pathlib import Path

from claims import claims_of
from trees import Claim, GappaError, proves, traced

EVERY_EXPONENT = range(-125, 126)


def fault_in(claim: Claim) -> str | None:
    if not proves(claim.script(claim.bound)):
        return "not proven"
    # Hypotheses that contradict each other would prove this too.
    return "proven with no error at all" if proves(claim.script(0.0)) else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--include", type=Path, help="the folder of pinhole/",
                        default=Path(__file__).resolve().parents[2] / "include")
    parser.add_argument("--every-scale", action="store_true",
                        help="check sums at every power of two, not just the least, 1 and the most")
    parser.add_argument("-v", "--verbose", action="store_true", help="show each script")
    options = parser.parse_args()
    exponents = EVERY_EXPONENT if options.every_scale else (
        EVERY_EXPONENT[0], 0, EVERY_EXPONENT[-1])
    verdicts: dict[Claim, str | None] = {}
    faults = set()
    try:
        successes = traced(options.include)
        for success in successes:
            for claim in claims_of(success, exponents):
                if claim not in verdicts:
                    if options.verbose:
                        print(f"# {success.function}: {claim.title}\n{claim.script(claim.bound)}")
                    verdicts[claim] = fault_in(claim)
                if verdicts[claim]:
                    faults.add(f"{success.function}: {claim.title}: {verdicts[claim]}")
    except (GappaError, OSError, subprocess.CalledProcessError) as error:
        print(f"gappa: {error}", file=sys.stderr)
        return 2

    for fault in sorted(faults):
        print(f"gappa: {fault}", file=sys.stderr)
    print(f"Gappa: proved {sum(not fault for fault in verdicts.values())} of {len(verdicts)} bounds"
          f" for {len({success.function for success in successes})} functions.")
    return 1 if faults or not verdicts else 0


if __name__ == "__main__":
    sys.exit(main())
