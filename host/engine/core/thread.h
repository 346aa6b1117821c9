/* Starting a thread that fits in with how a program handles signals. */
#ifndef ENGINE_CORE_THREAD_H
#define ENGINE_CORE_THREAD_H

#include <pthread.h>

/* It leaves asynchronous signals to the main thread, and has a crash stack. */
bool start_thread(pthread_t *thread, void *(*run)(void *), void *argument);

#endif
