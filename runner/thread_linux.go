package runner

import "syscall"

func threadID() int { return syscall.Gettid() }

func demote(thread int) {
	const lowest = 19
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, thread, lowest) // It fails only if the thread has ended.
}
