# Lets the examples load on graphql-ruby 1.13, the version that Debian 12 packages.
require 'graphql'

module GraphQL
  unless Schema.const_defined?(:Visibility, false)
    # Before this plugin existed, `visible?` was always consulted.
    module Schema::Visibility
      def self.use(_schema); end
    end
  end

  Analysis::Analyzer = Analysis::AST::Analyzer unless Analysis.const_defined?(:Analyzer, false)
end
