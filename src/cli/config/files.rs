//! Which config files there are, and which of them wins.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use etcetera::BaseStrategy;

use super::reader::{Layer, load, position};
use crate::settings::unknown;

const NAME: &str = "visterm/config.toml";
/// As the XDG Base Directory Specification has it.
const USUAL_SITE: &str = "/etc/xdg";

pub struct Files {
    /// The weakest first.
    pub site: Vec<PathBuf>,
    /// It need not exist yet.
    pub user: Option<PathBuf>,
    /// The command line names the user's file, so that it must exist.
    is_named: bool,
}

/// A layer, and where it stands.
pub struct Ranked {
    pub layer: Layer,
    path: PathBuf,
    pub profile: Option<String>,
    pub is_sites: bool,
}

impl Ranked {
    pub fn place(&self) -> String {
        let profile = self.profile.as_ref().map(|name| format!(", profile {name}"));
        format!("{}{}", self.path.display(), profile.unwrap_or_default())
    }
}

/// A file that we may not even look for is taken to be there, so that a site's `disable` is never passed over.
fn may_exist(path: &Path) -> bool {
    path.try_exists().unwrap_or_else(|_| path.parent().is_some_and(Path::is_dir))
}

impl Files {
    pub fn find(named: Option<PathBuf>) -> Self {
        let folders =
            std::env::var_os("XDG_CONFIG_DIRS").filter(|list| !list.is_empty()).unwrap_or(USUAL_SITE.into());
        let paths = std::env::split_paths(&folders)
            .filter(|folder| folder.is_absolute())
            .map(|folder| folder.join(NAME));
        let mut site: Vec<_> = paths.filter(|path| may_exist(path)).collect();
        site.reverse();
        let usual = || Some(etcetera::choose_base_strategy().ok()?.config_dir().join(NAME));
        Self { site, is_named: named.is_some(), user: named.or_else(usual) }
    }

    /// The top levels and then `profile`, the weakest first. At each of the two, the user's goes over the site's.
    /// With `has_entries`, the command line gives a file of terminfo entries.
    pub fn layers(&self, profile: Option<&str>, has_entries: bool) -> Result<Vec<Ranked>> {
        let (layers, known) = self.read(profile, has_entries)?;
        match profile.filter(|wanted| position(known.iter().map(String::as_str), wanted).is_none()) {
            Some(wanted) => {
                let places: Vec<_> =
                    self.site.iter().chain(&self.user).map(|path| path.display().to_string()).collect();
                Err(anyhow!("{}: {}", places.join(" and "), unknown("profile", wanted, known)))
            }
            None => Ok(layers),
        }
    }

    /// As that, whether or not there is such a profile, and with the names of all that there are.
    pub fn read(&self, profile: Option<&str>, mut has_entries: bool) -> Result<(Vec<Ranked>, Vec<String>)> {
        let is_needed = self.is_named || (profile.is_some() && self.site.is_empty());
        let user = self.user.iter().filter(|path| is_needed || path.exists()).map(|path| (path, false));
        let (mut tops, mut profiles, mut known) = (Vec::new(), Vec::new(), Vec::new());
        for (path, is_sites) in self.site.iter().map(|path| (path, true)).chain(user) {
            let mut contents = load(path, has_entries)?;
            has_entries = contents.has_entries;
            tops.push(Ranked { layer: contents.top, path: path.clone(), profile: None, is_sites });
            known.extend(contents.profiles.iter().map(|(name, _)| name.clone()));
            let names = contents.profiles.iter().map(|(name, _)| name.as_str());
            if let Some(found) = profile.and_then(|wanted| position(names, wanted)) {
                let (name, layer) = contents.profiles.swap_remove(found);
                profiles.push(Ranked { layer, path: path.clone(), profile: Some(name), is_sites });
            }
        }
        tops.append(&mut profiles);
        Ok((tops, known))
    }
}
