# `make prove` proves every contract. `make prove ONLY="view.h ph_ortho"` proves just those.

PROOF_PACKAGES += frama-c-base why3 z3 python3-z3

.PHONY: prove
prove:
	@$(NEED) gcc $(PROOF_PACKAGES)
	proofs/prove.py --jobs $(JOBS) $(ONLY)
	$(if $(ONLY),,proofs/prove.py proofs/example.c)
