# `make check-hsr HSR=NAME` tests one backend; ARGS='--filter rules/*' picks tests.
TEST_PACKAGES += libembree-dev
LIBS_hsr := -lembree3
