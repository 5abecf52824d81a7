package slurm

import "testing"

func TestArrayLimit(t *testing.T) {
	for config, want := range map[string]int{
		"":                             1000,
		"MaxArraySize            = 11": 10,
		"MaxArraySize = 40001\nSchedulerParameters = bf_continue,max_array_tasks=500": 500,
	} {
		if got := arrayLimit(config); got != want {
			t.Errorf("%q allows %d, want %d", config, got, want)
		}
	}
}
