# frozen_string_literal: true

# RSpec mixes its matchers and mocks into example groups only when the first group is defined.
require "rspec/core"

RSpec::Core::ExampleGroup.ensure_example_groups_are_configured
