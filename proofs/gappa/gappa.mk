PROOF_PACKAGES += gappa g++ python3
PROOF_STEPS += prove-gappa

.PHONY: prove-gappa
prove-gappa:
	proofs/gappa/bounds.py
