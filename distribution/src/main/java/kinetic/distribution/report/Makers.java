package kinetic.distribution.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import kinetic.engine.Provenance;

/** The builds of Kinetic, the plugins and the files that have made a run. */
final class Makers {
  private final Build build;
  private final Set<String> earlierBuilds = new LinkedHashSet<>();

  Makers(Build build) {
    this.build = build;
  }

  /** The builds so far, for the notes of a checkpoint. */
  JsonElement save() {
    Set<String> all = new LinkedHashSet<>(earlierBuilds);
    all.add(build.describe());
    return Json.texts(all);
  }

  /** Takes a checkpoint's notes. Those of format 1 do not say which build wrote them. */
  void restore(JsonObject notes) {
    earlierBuilds.clear();
    if (notes.has("builds")) {
      notes.getAsJsonArray("builds").forEach(each -> earlierBuilds.add(each.getAsString()));
    } else {
      earlierBuilds.add(new Build("0.1.0", Optional.empty()).describe());
    }
    earlierBuilds.remove(build.describe());
  }

  void addBuildsTo(JsonObject summary) {
    summary.addProperty("version", build.version());
    summary.addProperty("commit", build.commit().orElse(null));
    if (!earlierBuilds.isEmpty()) {
      summary.add("earlier_versions", Json.texts(earlierBuilds));
    }
  }

  static void addTo(JsonObject summary, Provenance provenance) {
    summary.add("plugins", Json.array(provenance.plugins(), Makers::plugin));
    summary.add("inputs", Json.array(provenance.inputs(), Makers::input));
  }

  private static JsonElement plugin(Provenance.Code code) {
    JsonObject object = new JsonObject();
    object.addProperty("kind", code.kind());
    object.addProperty("name", code.name());
    object.addProperty("origin", code.origin());
    object.addProperty("fingerprint", code.fingerprint().orElse(null));
    return object;
  }

  private static JsonElement input(Provenance.Input input) {
    JsonObject object = new JsonObject();
    object.addProperty("key", input.key());
    object.addProperty("path", input.path().toString());
    object.addProperty("sha256", input.sha256());
    return object;
  }
}
