require_relative 'support'

# Each example runs in a process of its own, because they reuse class names.
class ScriptsTest < ExampleTest
  parallelize_me!

  NOT_ON_OLDER_GEMS = %w[breadth_first breadth_first_failure lookahead_abstract null_propagation
                         one_of result_order].freeze
  GEMS = { 'persisted_queries' => %w[graphql-persisted_queries graphql/persisted_queries],
           'batch_loader' => %w[batch-loader batch_loader] }.freeze

  # The scripts do not use the application's records.
  def setup; end

  Dir.glob("#{EXAMPLES}/graphql-ruby/*.rb") do |path|
    name = File.basename(path, '.rb').delete_suffix('.incorrect')

    define_method("test_#{name}") do
      needs_current_graphql if NOT_ON_OLDER_GEMS.include?(name)
      needs_gem(*GEMS[name]) if GEMS.key?(name)

      output = ruby(path)
      format = output.start_with?("{\n") ? 'json' : 'txt'

      assert_recorded "#{File.dirname(path)}/#{name}.output.#{format}", output
    end
  end

  # An incorrect example breaks a requirement, and nothing else.
  Dir.glob("#{API}/{correct,incorrect}/*.rb") do |path|
    define_method("test_#{File.basename(path, '.rb')}_loads") do
      assert_empty ruby('-r', "#{API}/app", path)
    end
  end
end
