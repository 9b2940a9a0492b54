# Runs the Ruby examples on whichever graphql gem Ruby finds, and compares what they produce with
# the files that the guides show. RECORD=1 rewrites those files instead; format them afterwards.
require_relative 'support'
require_relative 'skip_reporter'

puts "graphql-ruby #{GraphQL::VERSION}, Ruby #{RUBY_VERSION}"

Dir.glob(["#{__dir__}/*_test.rb", "#{API}/test/*_test.rb"]) { |file| require file }
