#pragma once

typedef struct __jump {
	struct __jump *self;
	void *frame;			/* which call of which function set it */
	int label;			/* which setjmp in that function */
	int has_mask;
	unsigned long long mask;
} jmp_buf[1], sigjmp_buf[1];

/* The compiler knows these two by name, and no others. */
int setjmp(jmp_buf) __attribute__((__returns_twice__));
void longjmp(jmp_buf, int) __attribute__((__noreturn__));

struct __jump *__note_mask(jmp_buf, int);
#define sigsetjmp(env, save) (setjmp)(__note_mask(env, save))
#define setjmp(env) sigsetjmp(env, __BERKELEY_MASKS)
#define _setjmp(env) sigsetjmp(env, 0)
#define siglongjmp longjmp
#define _longjmp longjmp

/* Code from before volatile expects its variables to outlive a longjmp. */
#ifdef __DEFAULT_OPTIMIZATION
#pragma clang optimize off
#endif
