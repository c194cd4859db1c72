//! The script that has the keyboard at the start of a run.

use super::App;
use crate::script::Login;

impl App {
    pub(super) fn advance_script(&mut self, traffic: bool) {
        if let Some(Err(error)) = self.login.as_mut().map(|login| login.advance(&mut self.session, traffic)) {
            self.notices.fail(error.to_string());
        }
    }

    /// Says whether there was one to cancel.
    pub(super) fn cancel_script(&mut self) -> bool {
        let Some(login) = self.login.as_mut().filter(|login| login.is_running()) else { return false };
        self.notices.flash(match login.cancel(&mut self.session) {
            0 => "Script cancelled".to_owned(),
            count => format!("Script cancelled; bytes not sent: {count}"),
        });
        true
    }

    pub(super) fn script_notice(&self) -> Option<String> {
        self.login
            .as_ref()
            .is_some_and(Login::is_running)
            .then(|| "Running the script. Any key cancels".to_owned())
    }
}
