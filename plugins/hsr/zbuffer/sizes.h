/* How many triangles are grouped together. */
#ifndef ZBUFFER_SIZES_H
#define ZBUFFER_SIZES_H

enum { PACKET_TRIANGLES = 16, CLUSTER_PACKETS = 16 };
enum { CLUSTER_TRIANGLES = PACKET_TRIANGLES * CLUSTER_PACKETS };

#endif
