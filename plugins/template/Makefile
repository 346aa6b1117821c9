# `make` builds each NAME.c in this folder into NAME.so.
# Where pkg-config does not know Pinhole, give its PREFIX, or PINHOLE_CFLAGS=-I/path/to/include.

PKG_CONFIG ?= pkg-config
PINHOLE_CFLAGS ?= $(if $(PREFIX),-I$(PREFIX)/include,$(shell $(PKG_CONFIG) --cflags pinhole))
CFLAGS ?= -O2 -g -Wall -Wextra

# Fused multiply-adds would round the two sides of an edge differently, and open cracks.
PLUGIN_FLAGS := -shared -fPIC -fvisibility=hidden -ffp-contract=off
PLUGINS := $(patsubst %.c,%.so,$(wildcard *.c))

all: $(PLUGINS)

%.so: %.c $(wildcard *.h)
	$(CC) $(PLUGIN_FLAGS) $(PINHOLE_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $< $(LDLIBS) -lm -o $@

clean:
	rm -f $(PLUGINS)

.PHONY: all clean
