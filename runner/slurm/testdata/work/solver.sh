# While the file hold-N exists, task N hangs in its second run.
task=$SLURM_ARRAY_TASK_ID
echo run >>calls
if [ -e "hold-$task" ] && [ -e "started-$task" ]; then
    sleep 1 # lets the first run be stored
    touch holding
    sleep 600
fi
if [ -e slow ]; then sleep 45; fi
touch "started-$task"
printf 'Route #1: 1\nRoute #2: 2\n' >"$1"
