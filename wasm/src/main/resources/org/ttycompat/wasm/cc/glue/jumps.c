/* What clang's -enable-emscripten-sjlj expects of a library.
 *
 * A function that calls setjmp makes each of its other calls through the host,
 * by an import named invoke_*.  longjmp has the host throw an exception, which
 * the nearest such call catches.  The function then finds __THREW__ set, asks
 * whether the jump is one of its own, and either goes there or jumps on. */
#include <setjmp.h>
#include "host.h"

_Thread_local struct __jump *__THREW__;
_Thread_local int __threwValue;

static struct __jump *target;
static int target_value;
static unsigned long long target_mask;
static int second_result;

struct __jump *__note_mask(jmp_buf env, int save)
{
	env->has_mask = save;
	env->mask = __blocked;
	return env;
}

/* The host has caught the jump.  A signal that was blocked may arrive now. */
static void landed(void)
{
	struct __jump *env = target;
	int value = target_value;

	__set_blocked(target_mask);
	__THREW__ = env;
	__threwValue = value;
}

void emscripten_longjmp(struct __jump *env, int value)
{
	target = env;
	target_value = value ? value : 1;
	target_mask = env->has_mask ? env->mask : __blocked;
	__host_unwind(landed);
}

/* Clang 19 and later.  The frame is an address that is unique to the call. */

void __wasm_setjmp(struct __jump *env, int label, void *frame)
{
	env->frame = frame;
	env->label = label;
}

int __wasm_setjmp_test(struct __jump *env, void *frame) { return env->frame == frame ? env->label : 0; }

/* Earlier versions allocate a table for each call, whose address serves as the
 * frame.  They hand testSetjmp only the first word of the jmp_buf. */

void setTempRet0(int value) { second_result = value; }
int getTempRet0(void) { return second_result; }

void *saveSetjmp(struct __jump *env, int label, void *table, int size)
{
	env->self = env;
	__wasm_setjmp(env, label, table);
	setTempRet0(size);
	return table;
}

int testSetjmp(struct __jump *env, void *table, int size)
{
	(void) size;
	return __wasm_setjmp_test(env, table);
}
