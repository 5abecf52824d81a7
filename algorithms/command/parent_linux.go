package command

import "syscall"

// dieWithParent keeps a solver from running on after vrplab is killed.
func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
