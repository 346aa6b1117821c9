PROOF_PACKAGES += frama-c-base python3
PROOF_STEPS += prove-eva

.PHONY: prove-eva
prove-eva:
	proofs/eva/finite.py
