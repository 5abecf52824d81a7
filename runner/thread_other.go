//go:build !linux

package runner

// Only Linux gives a thread a priority of its own.

func threadID() int { return 0 }

func demote(int) {}
