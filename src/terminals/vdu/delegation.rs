//! The part of `Engine` that is the same for every terminal on this engine.

/// Writes those methods, inside an `impl Engine` for a struct whose [`Vdu`](super::Vdu) is its field `vdu`.
macro_rules! left_to_vdu {
    () => {
        fn chassis(&self) -> &$crate::emulator::Chassis {
            &self.vdu.chassis
        }

        fn chassis_mut(&mut self) -> &mut $crate::emulator::Chassis {
            &mut self.vdu.chassis
        }

        fn end_put_off_wrap(&mut self, wraps: bool) {
            self.vdu.end_put_off_wrap(wraps);
        }

        fn writing(&mut self) -> $crate::emulator::Writing<'_> {
            self.vdu.writing()
        }

        fn garbled(&mut self) {
            self.vdu.garbled();
        }

        fn preset_tabs(&mut self) {
            self.vdu.state.tabs = self.vdu.chassis.preset_tabs();
        }
    };
}
pub(crate) use left_to_vdu;
