# Prettier does not read Ruby, so Ruby's own warning stands in for the format check.
class IndentationTest < ExampleTest
  def test_every_end_lines_up_with_its_keyword
    docs = File.dirname(EXAMPLES)
    files = Dir.glob("#{EXAMPLES}/**/*.rb").to_h { |path| [path, File.read(path, encoding: 'UTF-8')] }
    blocks = Dir.glob("#{docs}/**/*.md").flat_map do |path|
      File.read(path, encoding: 'UTF-8').scan(/^```ruby.*?\n(.*?)^```/m).map { |(code)| [path, code] }
    end

    refute_empty blocks
    assert_empty([*files, *blocks].flat_map { |path, code| mismatches_in(path, code) })
  end

  def test_sees_a_method_that_lost_its_indentation
    refute_empty mismatches_in('kite.rb', "class Kite\ndef fly\n  end\nend\n")
  end

  private

  def mismatches_in(path, code)
    _, warnings = capture_io do
      RubyVM::InstructionSequence.compile("# warn_indent: true\n#{code}", path)
    end
    warnings.lines.grep(/mismatched indentations/)
  end
end
