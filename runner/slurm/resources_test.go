package slurm

import "testing"

func TestTimeIsReadAsSlurmReadsIt(t *testing.T) {
	for text, want := range map[string]float64{
		"": 0, "30": 1800, "30:15": 1815, "2:00:01": 7201, "1-12": 129600, "1-0:30": 88200, "0-1:02:03": 3723,
	} {
		if got := (Resources{Time: text}).timeLimit(); got != want {
			t.Errorf("%q is %v s, want %v", text, got, want)
		}
	}
}

func TestValidate(t *testing.T) {
	if err := (Resources{"short,long", "1-12", "4G", "lab_1", 2}).Validate(); err != nil {
		t.Error(err)
	}
	for _, r := range []Resources{
		{Partition: "a\necho", CPUs: 1}, {Account: "a --qos=b", CPUs: 1}, {Memory: "1.5 GiB", CPUs: 1},
		{Time: "2h", CPUs: 1}, {Time: "30\n", CPUs: 1}, {},
	} {
		if r.Validate() == nil {
			t.Errorf("%+v is accepted", r)
		}
	}
}

func TestTasks(t *testing.T) {
	for _, c := range []struct {
		r       Resources
		seconds float64
		want    int
	}{
		{Resources{CPUs: 1}, 1, 1},
		{Resources{CPUs: 1}, 3000, 10},
		{Resources{CPUs: 5}, 3000, 2},
		{Resources{CPUs: 1}, 1e6, 100},
		{Resources{CPUs: 1, Time: "1:00:00"}, 1e6, 556},
	} {
		if got := c.r.tasks(c.seconds); got != c.want {
			t.Errorf("%+v makes %d tasks of %v s, want %d", c.r, got, c.seconds, c.want)
		}
	}
}
