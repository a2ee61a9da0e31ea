//! Limits, Ctrl-C and the progress display.

use std::io::IsTerminal;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use holonome_commands::{Control, Error, Interruption, Progress};
use indicatif::{ProgressBar, ProgressStyle};

use crate::arguments::Common;
use crate::failure::Failure;

const POLL: Duration = Duration::from_millis(10);
/// Shorter runs show no progress.
const QUIET: Duration = Duration::from_millis(500);

/// The polls for which a table may go on after a limit, to put its finished strata together.
const WINDING_UP: u32 = 300;

#[derive(Default)]
struct State {
    latest: Option<Progress>,
    display: Option<ProgressBar>,
    finished: bool,
    /// How many more looks may find a limit passed.
    grace: u32,
}

/// Watches a run from another thread, so that it ends on time even inside one long operation.
#[derive(Clone)]
pub(crate) struct Supervisor {
    control: Control,
    state: Arc<Mutex<State>>,
    started: Instant,
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Supervisor {
    pub(crate) fn start(common: &Common) -> Self {
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        let mut control = Control::new()
            .with_progress(move |progress| lock(&shared).latest = Some(progress.clone()));
        control = common
            .threads
            .into_iter()
            .fold(control, |control, threads| control.with_threads(threads.get()));
        control = common.timeout.into_iter().fold(control, Control::with_timeout);
        control = common.max_memory.into_iter().fold(control, Control::with_memory_limit);
        let supervisor = Supervisor { control, state, started: Instant::now() };
        let (watcher, is_terminal) = (supervisor.clone(), std::io::stderr().is_terminal());
        let interrupted = supervisor.clone();
        // Without the handler or the thread, the library's own checks still apply.
        let _ = ctrlc::set_handler(move || {
            interrupted.control.cancel();
            interrupted.look(false);
        });
        if is_terminal || common.timeout.is_some() || common.max_memory.is_some() {
            let _ = std::thread::Builder::new().spawn(move || {
                loop {
                    std::thread::sleep(POLL);
                    watcher.look(is_terminal);
                }
            });
        }
        supervisor
    }

    pub(crate) fn control(&self) -> &Control {
        &self.control
    }

    pub(crate) fn allow_winding_up(&self) {
        lock(&self.state).grace = WINDING_UP;
    }

    fn look(&self, show: bool) {
        let mut state = lock(&self.state);
        match self.control.check() {
            Err(Error::Interrupted(Interruption::Timeout | Interruption::Memory))
                if state.finished || state.grace > 0 =>
            {
                state.grace = state.grace.saturating_sub(1);
            }
            Err(error) => std::process::exit(self.close(&mut state, error.into()).report().into()),
            Ok(()) => {}
        }
        if let Some(message) = state
            .latest
            .as_ref()
            .filter(|_| show && !state.finished && self.started.elapsed() > QUIET)
            .map(Progress::to_string)
        {
            let style = || {
                ProgressStyle::with_template("{elapsed:>4} {wide_msg}")
                    .unwrap_or_else(|_| ProgressStyle::default_spinner())
            };
            state
                .display
                .get_or_insert_with(|| {
                    ProgressBar::new_spinner().with_style(style()).with_elapsed(QUIET)
                })
                .set_message(message);
        }
    }

    fn close(&self, state: &mut State, failure: Failure) -> Failure {
        state.display.take().inspect(|display| display.finish_and_clear());
        let place = state.latest.as_ref().map_or("reading the input".into(), Progress::to_string);
        failure.at(&format!("after {:.1} s, at {place}", self.started.elapsed().as_secs_f64()))
    }

    /// Ends the watch. From here on a limit no longer stops the result from being written.
    pub(crate) fn finish<T>(&self, outcome: Result<T, Failure>) -> Result<T, Failure> {
        let mut state = lock(&self.state);
        state.finished = true;
        state.display.take().inspect(|display| display.finish_and_clear());
        outcome.map_err(|failure| self.close(&mut state, failure))
    }
}
