G = RSpec.describe(Importer) { it_behaves_like "inheritable" }
